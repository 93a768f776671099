import type { Database } from 'better-sqlite3';
import type { ImportedTable } from '../contract/workspace.ts';
import { keptIn } from './kept-names.ts';
import { columnsOf } from './queries/relation.ts';
import { quoteName } from '../contract/sql-text.ts';
import { foldName } from './source-columns.ts';

export function readTables(db: Database): ImportedTable[] {
  return db
    .prepare<[], Omit<ImportedTable, 'columns'>>(
      `SELECT "table" AS name, sum(added) AS rows, kind FROM roost_sources
       WHERE "table" IS NOT NULL GROUP BY "table" ORDER BY min(id)`,
    )
    .all()
    .map((table) => ({ ...table, columns: columnsOf(db, table.name) }));
}

/** The table that sources of this group have gone into. */
export function tableOfGroup(db: Database, group: string): string | undefined {
  const table = db.prepare<[string], string>(
    'SELECT "table" FROM roost_sources WHERE table_group = ?',
  );
  return table.pluck().get(group);
}

export function renameTable(db: Database, from: string, to: string): void {
  db.exec(`ALTER TABLE ${quoteName(from)} RENAME TO ${quoteName(to)}`);
  db.prepare('UPDATE roost_sources SET "table" = ? WHERE "table" = ?').run(to, from);
  db.prepare('UPDATE roost_kept SET "table" = ? WHERE "table" = ?').run(to, from);
}

/** Takes out the rows and columns of sources that are no longer in `roost_sources`. */
export function trimTable(db: Database, table: string, sources: number[]): void {
  const name = quoteName(table);
  const kept = db
    .prepare<[string], string>(
      'SELECT DISTINCT name FROM roost_columns JOIN roost_sources ON id = source WHERE "table" = ?',
    )
    .pluck()
    .all(table)
    .map(foldName);
  if (kept.length === 0) {
    db.exec(`DROP TABLE IF EXISTS ${name}`);
    db.prepare('DELETE FROM roost_kept WHERE "table" = ?').run(table);
    return;
  }
  db.exec(`
    DELETE FROM ${name} WHERE _rowid_ IN (
      SELECT leaving._rowid_ FROM roost_table_rows AS span CROSS JOIN ${name} AS leaving
      WHERE span.source IN (${sources.join()}) AND leaving._rowid_ BETWEEN span.first AND span.last)`);
  for (const column of keptIn(db, table)) {
    const filled = db.prepare(`SELECT 1 FROM ${name} WHERE ${quoteName(column.name)} IS NOT NULL`);
    if (filled.get()) kept.push(foldName(column.name));
    else db.prepare('DELETE FROM roost_kept WHERE id = ?').run(column.id);
  }
  for (const column of columnsOf(db, table)) {
    if (!kept.includes(foldName(column))) db.exec(`ALTER TABLE ${name} DROP ${quoteName(column)}`);
  }
}
