import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { quoteName } from '../contract/sql-text.ts';
import type { Cell, Column } from '../contract/table.ts';
import { isView, keptIn } from './kept-names.ts';

const VALUES_TO_INSPECT = 20_000;
const MOST_GROUPS = 8;

/** Takes the checksums of these kept columns, from their values as stored. */
export function takeChecksums(db: Database, table: string, names: string[]): void {
  for (const { id, name } of keptIn(db, table)) {
    if (!names.includes(name)) continue;
    const values = isView(table)
      ? `SELECT json_array(post_id, value) FROM roost_kept_values WHERE kept = ${id} ORDER BY post_id`
      : `SELECT json_array(_rowid_, ${quoteName(name)}) FROM ${quoteName(table)} ORDER BY _rowid_`;
    const hash = createHash('sha256');
    for (const row of db.prepare<[], string>(values).pluck().iterate()) hash.update(row);
    const checksum = hash.digest('hex').slice(0, 32);
    db.prepare('INSERT INTO roost_kept_checksums VALUES (?, ?)').run(id, checksum);
  }
}

/** A column's id is given out again once it has gone. */
export function forgetChecksums(db: Database): void {
  db.exec('DELETE FROM roost_kept_checksums WHERE kept NOT IN (SELECT id FROM roost_kept)');
}

export function keptValuesOf(db: Database, table: string, name: string, keys: Column): Cell[] {
  const id = keptIn(db, table).find((column) => column.name === name)?.id;
  if (id === undefined) {
    throw new RoostError('usage', `${table} has no kept column "${name}".`, 'Choose another.');
  }
  const valueOf = db
    .prepare<[Cell], Cell>(`SELECT value FROM roost_kept_values WHERE kept = ${id} AND post_id = ?`)
    .pluck();
  return Array.from<Cell, Cell>(keys, (key) => valueOf.get(key) ?? null);
}

/**
 * The commonest values of a kept column that names groups, or `null` for one of amounts. Groups have
 * names or, as the topics and clusters of posts do, the numbers from 0 up.
 */
export function commonestGroups(db: Database, table: string, id: number): Cell[] | null {
  const values = db
    .prepare<[], Cell>(
      `SELECT value FROM (SELECT value FROM roost_kept_values WHERE kept = ${id} LIMIT ${VALUES_TO_INSPECT})
       GROUP BY value ORDER BY count(*) DESC, value`,
    )
    .pluck()
    .all();
  const isNumbering = (value: Cell) =>
    typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < values.length;
  const areGroups =
    values.some((value) => typeof value === 'string') ||
    (table === 'posts' && values.length > 2 && values.every(isNumbering));
  return areGroups ? values.slice(0, MOST_GROUPS) : null;
}
