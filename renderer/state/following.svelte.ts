import { toErrorShape } from '../../core/contract/errors.ts';
import { FOLLOW_INTERVAL_MS } from '../../core/contract/import-options.ts';
import type { Opened } from '../../core/contract/requests.ts';
import { engine } from '../engine/client.svelte.ts';
import { notices } from './notices.svelte.ts';

/** The sources whose files are watched for new lines, while their workspace is open. */
export class Following {
  ids: number[] = $state.raw([]);
  readonly #onGrown: (opened: Opened) => void;
  #isRunning = false;

  constructor(onGrown: (opened: Opened) => void) {
    this.#onGrown = onGrown;
  }

  set(id: number, on: boolean): void {
    this.ids = [...this.ids.filter((other) => other !== id), ...(on ? [id] : [])];
    if (!this.#isRunning) void this.#run();
  }

  stop(): void {
    this.ids = [];
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.ids.length > 0) {
      for (const id of this.ids) if (this.ids.includes(id)) await this.#look(id);
      await new Promise((resume) => setTimeout(resume, FOLLOW_INTERVAL_MS));
    }
    this.#isRunning = false;
  }

  async #look(id: number): Promise<void> {
    try {
      const opened = await engine.request('source.follow', { id });
      if (opened) this.#onGrown(opened);
    } catch (error) {
      const { code, message, hint } = toErrorShape(error);
      if (code === 'crashed' || !this.ids.includes(id)) return;
      this.set(id, false);
      notices.warn(`Roost has stopped following the file. ${message}`, hint);
    }
  }
}
