import * as z from 'zod/mini';
import { READY_QUESTIONS } from '../../core/contract/ready-questions.ts';
import type { NamedQuery } from '../../core/contract/ready-questions.ts';
import type { Workspace } from '../../core/contract/workspace.ts';
import { savedState } from '../state/saved-state.ts';
import { typed } from './names.ts';

const kept = z.object({
  draft: z.catch(z.nullable(z.string()), null),
  saved: z.catch(z.array(z.object({ name: z.string(), sql: z.string() })), []),
});

/** What the editor holds until something is written. */
export function openingQuery({ posts, tables }: Workspace): string {
  if (posts > 0 || tables.length === 0) return READY_QUESTIONS[0].sql;
  return `SELECT *\nFROM ${typed(tables[0].name)}\nLIMIT 100`;
}

/** The query being written and the saved ones, all kept in the workspace. */
export class Notebook {
  #kept = $state.raw(kept.parse(savedState.read('sql')));
  readonly #opening: string;

  constructor(opening: string) {
    this.#opening = opening;
  }

  get draft(): string {
    return this.#kept.draft ?? this.#opening;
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
