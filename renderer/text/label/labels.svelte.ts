import { SvelteMap } from 'svelte/reactivity';
import { engine } from '../../engine/client.svelte.ts';
import { Query } from '../../engine/query.svelte.ts';
import { sortedLabels } from '../../models/label-colours.ts';
import { distinct, readRows } from '../../models/result-rows.ts';
import { notices } from '../../state/notices.svelte.ts';
import type { TextStudy } from '../study.svelte.ts';

interface Doubtful {
  id: string;
  text: string;
  predicted: string;
  confidence: number;
}

/** The posts to label, least certain first, and the labels given. Make one while a component starts. */
export class Labels {
  readonly given = new SvelteMap<string, string>();
  readonly queue: Query<Doubtful[]>;
  place = $state(0);
  /** How many have been given or taken back since the model was trained here. */
  changes = $state(0);
  #offered: string[] = $state.raw([]);
  #writing: Promise<unknown> = Promise.resolve();
  readonly #study: TextStudy;

  constructor(study: TextStudy) {
    this.#study = study;
    engine.request('labels.list', {}).then(
      (all) => all.forEach(({ id, label }) => this.given.set(id, label)),
      (error: unknown) => notices.fail(error),
    );
    this.queue = new Query((signal) => {
      const { run } = study.scorer;
      if (!run) return null;
      const posts = readRows<Doubtful>(run, 'uncertain', signal);
      const overall = readRows<{ label: string }>(run, 'mood', signal, { only: { by: 'all' } });
      return Promise.all([posts, overall]).then(([all, classes]) => {
        this.place = 0;
        const before = this.#offered.length > 0 ? this.choices : [];
        this.#offered = [...before, ...classes.map(({ label }) => label)];
        return all.filter(({ id }) => !this.given.has(id));
      });
    });
  }

  get post(): Doubtful | undefined {
    return this.queue.value?.at(this.place);
  }

  /** A label keeps its key while the user works, whatever a new model calls its classes. */
  get choices(): string[] {
    return distinct([...this.#offered, ...sortedLabels([...this.given.values()])], String);
  }

  add(label: string): void {
    this.#offered = [...this.choices, label];
  }

  /** `null` takes the post's label back. */
  set(label: string | null): void {
    if (!this.post) return;
    const { id } = this.post;
    const before = this.given.get(id) ?? null;
    const show = (shown: string | null) =>
      shown === null ? this.given.delete(id) : this.given.set(id, shown);
    show(label);
    this.changes++;
    this.#writing = this.#writing
      .then(() => engine.request('labels.set', { id, label }))
      .catch((error: unknown) => {
        show(before);
        notices.fail(error);
      });
    if (label !== null) this.move(1);
  }

  move(step: number): void {
    this.place = Math.max(0, Math.min(this.queue.value?.length ?? 0, this.place + step));
  }

  readonly retrain = async () => {
    await this.#writing;
    const { method } = this.#study.params;
    const run = await this.#study.train({
      useLabels: true,
      method: method === 'lexicon' ? 'default' : method,
    });
    if (run) this.changes = 0;
    else if (this.#study.trained.error) notices.fail(this.#study.trained.error);
  };
}
