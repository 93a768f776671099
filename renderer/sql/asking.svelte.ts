import { untrack } from 'svelte';
import { cancelled, toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { Answer } from '../../core/contract/requests/sql.ts';
import { engine } from '../engine/client.svelte.ts';
import { selection } from '../selection/selection.svelte.ts';
import { app } from '../state/app.svelte.ts';

/** The latest query and what came of it. Make one while a component starts. */
export class Asking {
  answer: (Answer & { sql: string }) | null = $state.raw(null);
  error: ErrorShape | null = $state.raw(null);
  ignoresSelection = $state(false);
  #running: AbortController | null = $state.raw(null);
  #asked: { sql: string; where: string | null } | null = null;
  readonly #where = $derived(this.ignoresSelection ? null : selection.where);

  constructor() {
    // An answer follows the selection, but a query that failed or was stopped is left alone.
    $effect(() => {
      if (app.screen !== 'sql' || this.#where === this.#asked?.where) return;
      untrack(() => {
        if (this.#asked && !this.error) this.ask(this.#asked.sql);
      });
    });
    $effect(() => () => this.#running?.abort());
  }

  get isRunning(): boolean {
    return this.#running !== null;
  }

  ask(sql: string): void {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    this.#asked = { sql, where: this.#where };
    this.error = null;
    engine.request('sql.run', this.#asked, signal).then(
      (answer) => {
        if (!signal.aborted) this.#finish({ ...answer, sql }, null);
      },
      (error: unknown) => {
        if (!signal.aborted) this.#finish(null, toErrorShape(error));
      },
    );
  }

  stop(): void {
    this.#running?.abort();
    this.#finish(null, cancelled());
  }

  #finish(answer: Asking['answer'], error: ErrorShape | null): void {
    this.answer = answer;
    this.error = error;
    this.#running = null;
  }
}
