import type { Database } from 'better-sqlite3';
import { POST_COLUMNS } from './post-views.ts';
import { prepared } from './prepared.ts';
import type { Sighting } from './sighting.ts';
import { checkColumnCount, SourceColumns } from './source-columns.ts';

/**
 * A source's columns that mapped to nothing. A post holds its values as one JSON object, keyed by
 * slot, and columns of one name share a slot in all sources.
 */
export class ExtraColumns {
  readonly #db: Database;
  readonly #columns: SourceColumns;
  readonly #slots: Map<string, number | null>;

  constructor(db: Database, source: number) {
    this.#db = db;
    this.#columns = new SourceColumns(db, source, POST_COLUMNS);
    this.#slots = new Map(this.#columns.all.map(({ written, slot }) => [written, slot]));
  }

  encode({ extras }: Sighting): string | null {
    if (!extras) return null;
    let members = '';
    for (const written of Object.keys(extras)) {
      const slot = this.#slots.get(written) ?? this.#add(written);
      const value = JSON.stringify(extras[written]);
      if (value !== 'null') members += `,"${String(slot)}":${value}`;
    }
    return members ? `{${members.slice(1)}}` : null;
  }

  #add(written: string): number | null {
    const { slot } = this.#columns.add(written, (name) => this.#slotFor(name));
    this.#slots.set(written, slot);
    return slot;
  }

  #slotFor(name: string): number {
    const shared = prepared<[string], number>(
      this.#db,
      'SELECT slot FROM roost_columns WHERE name = ? AND slot IS NOT NULL',
    )
      .pluck()
      .get(name);
    if (shared !== undefined) return shared;
    const [count, last] = prepared(
      this.#db,
      'SELECT count(DISTINCT slot), coalesce(max(slot), 0) FROM roost_columns',
    )
      .raw()
      .get() as [number, number];
    checkColumnCount(count + 1);
    return last + 1;
  }
}

/** The leading sighting's values, and the other's where it has none. */
export function mergeExtras(lead: string | null, other: string | null): string | null {
  if (lead === null || other === null || lead === other) return lead ?? other;
  return JSON.stringify({ ...(JSON.parse(other) as object), ...(JSON.parse(lead) as object) });
}
