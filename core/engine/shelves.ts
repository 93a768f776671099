import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { NewRun } from '../contract/history/stored-run.ts';
import type { Run } from '../contract/requests.ts';
import { modelPath } from './held-model.ts';

/** On each shelf, so that a busy screen does not push out the result that another is showing. */
const MOST_KEPT = 8;

export interface Held {
  run: Run;
  shelf: string;
  version: number;
  /** Unless the file was made from the history, and so may lack rows. */
  made?: NewRun;
  /** Its id in the history. */
  entry?: number | null;
}

/** Results whose files are in the scratch folder. The one used longest ago makes room. */
export class Shelves {
  readonly #held = new Map<string, Held>();
  readonly #scratch: string;

  constructor(scratch: string) {
    this.#scratch = scratch;
  }

  /** The one used last comes last. */
  get all(): Held[] {
    return [...this.#held.values()];
  }

  /** Finding one counts as using it. */
  take(isWanted: (held: Held, key: string) => boolean): Held | undefined {
    const found = [...this.#held].find(([key, held]) => isWanted(held, key));
    return found && this.hold(...found);
  }

  /** Two requests may have asked at once. The first to finish stands, since it is already in use. */
  hold(key: string, offered: Held): Held {
    const held = this.#held.get(key) ?? offered;
    if (held !== offered) this.#discard(offered.run.id);
    this.#held.delete(key);
    this.#held.set(key, held);
    const shelved = [...this.#held].filter(([, { shelf }]) => shelf === held.shelf);
    for (const [name, { run }] of shelved.slice(0, -MOST_KEPT)) {
      this.#held.delete(name);
      this.#discard(run.id);
    }
    return held;
  }

  fileOf(id: string): string {
    return join(this.#scratch, `${id}.sqlite`);
  }

  clear(): void {
    for (const { run } of this.all) this.#discard(run.id);
    this.#held.clear();
  }

  #discard(id: string): void {
    try {
      for (const path of [modelPath(this.fileOf(id)), this.fileOf(id)])
        rmSync(path, { force: true });
    } catch {
      // Windows refuses while an export reads it. It then goes with the scratch folder.
    }
  }
}
