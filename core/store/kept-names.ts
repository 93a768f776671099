import type { Database } from 'better-sqlite3';
import type { KeptColumn } from '../contract/workspace.ts';
import { columnsOf } from './columns.ts';
import { quoteName } from '../contract/sql-text.ts';
import { foldName, numbered } from './source-columns.ts';

/** The kept columns of these have their values apart, in `roost_kept_values`. */
export function isView(table: string): boolean {
  return ['posts', 'users'].includes(foldName(table));
}

export function readKept(db: Database): KeptColumn[] {
  return db.prepare<[], KeptColumn>('SELECT "table", name FROM roost_kept ORDER BY id').all();
}

export function keptIn(db: Database, table: string): { id: number; name: string }[] {
  return db
    .prepare<[string], { id: number; name: string }>(
      'SELECT id, name FROM roost_kept WHERE "table" = ? ORDER BY id',
    )
    .all(table);
}

/** A file's column has the right to its name, so a kept column that had it gets a number. */
export function makeRoomFor(db: Database, table: string, names: string[]): void {
  const arriving = names.map(foldName);
  for (const { id, name } of keptIn(db, table)) {
    if (!arriving.includes(foldName(name))) continue;
    const kept = keptIn(db, table).map((column) => column.name);
    const taken = [...names, ...kept, ...columnsOf(db, table)].map(foldName);
    const free = numbered(name, (candidate) => taken.includes(foldName(candidate)));
    db.prepare('UPDATE roost_kept SET name = ?, kept_as = ? WHERE id = ?').run(free, free, id);
    if (isView(table)) continue;
    db.exec(`ALTER TABLE ${quoteName(table)} RENAME ${quoteName(name)} TO ${quoteName(free)}`);
  }
}
