import * as z from 'zod/mini';
import { READY_QUESTIONS } from '../../core/contract/ready-questions.ts';
import type { NamedQuery } from '../../core/contract/ready-questions.ts';
import { savedState } from '../state/saved-state.ts';

const kept = z.object({
  draft: z.catch(z.string(), READY_QUESTIONS[0].sql),
  saved: z.catch(z.array(z.object({ name: z.string(), sql: z.string() })), []),
});

/** The query being written and the saved ones, all kept in the workspace. */
export class Notebook {
  #kept = $state.raw(kept.parse(savedState.read('sql')));

  get draft(): string {
    return this.#kept.draft;
  }

  set draft(draft: string) {
    this.#keep({ draft });
  }

  get saved(): NamedQuery[] {
    return this.#kept.saved;
  }

  nameOf(sql: string): string | undefined {
    return [...this.saved, ...READY_QUESTIONS].find((query) => query.sql === sql)?.name;
  }

  /** Replaces any of that name. */
  save(query: NamedQuery): void {
    this.#keep({ saved: [query, ...this.saved.filter(({ name }) => name !== query.name)] });
  }

  forget(query: NamedQuery): void {
    this.#keep({ saved: this.saved.filter(({ name }) => name !== query.name) });
  }

  #keep(change: Partial<z.infer<typeof kept>>): void {
    this.#kept = { ...this.#kept, ...change };
    savedState.write('sql', this.#kept);
  }
}
