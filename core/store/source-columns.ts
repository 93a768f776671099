import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { MAX_COLUMNS } from '../contract/imports.ts';
import { formatCount } from '../contract/words.ts';
import { prepared } from './prepared.ts';

const LONGEST_NAME = 200;

export interface SourceColumn {
  /** As the file has it. */
  written: string;
  name: string;
  /** The key of its values in `roost_extras`, or `null` for a column of a table. */
  slot: number | null;
}

/**
 * The columns that one source brings. Their names depend on that source alone, so that they stay
 * right when another is removed.
 */
export class SourceColumns {
  readonly all: SourceColumn[];
  readonly #db: Database;
  readonly #source: number;
  readonly #taken: Set<string>;

  constructor(db: Database, source: number, reserved: string[]) {
    this.#db = db;
    this.#source = source;
    this.all = prepared<[number], SourceColumn>(
      db,
      'SELECT written, name, slot FROM roost_columns WHERE source = ? ORDER BY rowid',
    ).all(source);
    this.#taken = new Set([...reserved, ...this.all.map(({ name }) => foldName(name))]);
  }

  add(written: string, slotFor: (name: string) => number | null): SourceColumn {
    checkColumnCount(this.all.length + 1);
    const wanted = tidyName(written) || `column_${this.all.length + 1}`;
    const name = numbered(wanted.replace(/^roost_/i, 'file_$&'), (candidate) =>
      this.#taken.has(foldName(candidate)),
    );
    const column = { written, name, slot: slotFor(name) };
    prepared(this.#db, 'INSERT INTO roost_columns VALUES (?, @written, @name, @slot)').run(
      this.#source,
      column,
    );
    this.#taken.add(foldName(name));
    this.all.push(column);
    return column;
  }
}

export function forgetColumns(db: Database, sources: number[]): void {
  db.exec(`DELETE FROM roost_columns WHERE source IN (${sources.join()})`);
}

export function checkColumnCount(count: number): void {
  if (count <= MAX_COLUMNS) return;
  throw new RoostError(
    'input',
    `The files' own columns come to more than the limit of ${formatCount(MAX_COLUMNS)}.`,
    'Leave some columns out, or import this file into a workspace of its own.',
  );
}

/** SQLite ignores the case of ASCII letters in a name, and of no others. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Without what SQL cannot hold or nobody could type: control characters and half surrogates. */
export function tidyName(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ')
    .trim();
}

/** `name`, or else the first of `name_2`, `name_3`… that is free. */
export function numbered(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}_${number}`;
  return candidate;
}
