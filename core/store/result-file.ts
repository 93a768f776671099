import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { rowsOf } from '../contract/table.ts';
import type { Cell, Table } from '../contract/table.ts';
import { writeWhole } from '../files/whole-file.ts';
import { columnsOf } from './queries/relation.ts';
import { quoteName } from '../contract/sql-text.ts';

/**
 * A result's tables go in a SQLite file of their own. So they are paged, sorted and exported by the
 * code that does it for posts, and an analysis never waits for the workspace's one writer.
 */
export function writeResultFile(path: string, tables: Record<string, Table>): Promise<void> {
  return writeWhole(path, (partial) => {
    const db = new Sqlite(partial);
    try {
      db.pragma('synchronous = OFF');
      db.transaction(() => {
        for (const [name, table] of Object.entries(tables)) writeTable(db, name, table);
      })();
    } finally {
      db.close();
    }
  });
}

export function openResultFile(path: string): Database {
  return new Sqlite(path, { readonly: true });
}

/** Each column is read only if its values are asked for. */
export function readResultTable(path: string, table: string): Table | undefined {
  const reading = <T>(read: (db: Database) => T) => {
    const db = openResultFile(path);
    try {
      return read(db);
    } finally {
      db.close();
    }
  };
  const columns = reading((db) => columnsOf(db, table)).map((name) => ({
    name,
    get values() {
      const select = `SELECT ${quoteName(name)} FROM ${quoteName(table)} ORDER BY _rowid_`;
      return reading((db) => db.prepare<[], Cell>(select).pluck().all());
    },
  }));
  return columns.length > 0 ? columns : undefined;
}

function writeTable(db: Database, name: string, table: Table): void {
  const columns = table.map((column) => quoteName(column.name));
  db.exec(`CREATE TABLE ${quoteName(name)} (${columns.join()})`);
  const insert = db.prepare(
    `INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => '?').join()})`,
  );
  for (const row of rowsOf(table)) insert.run(row);
}
