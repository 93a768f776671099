import type { Database } from 'better-sqlite3';
import type { QueryTable } from '../../contract/requests/sql.ts';
import { columnsOf } from '../queries/relation.ts';
import { resultTables } from './results.ts';
import type { HeldResults } from './results.ts';

/** The public views, the imported tables, and the tables of each analysis's latest result. */
export function readQueryTables(db: Database, held: HeldResults): QueryTable[] {
  const own = db
    .prepare<[], Omit<QueryTable, 'columns'>>(
      `SELECT name, iif(type = 'view', 'view', 'imported') AS kind FROM sqlite_schema
       WHERE type IN ('table', 'view') AND name <> 'post_facts'
         AND name NOT GLOB 'roost_*' AND name NOT GLOB 'sqlite_*'
       ORDER BY type = 'table', name <> 'posts', rowid`,
    )
    .all()
    .map((table) => ({ ...table, columns: columnsOf(db, table.name) }));
  return [...own, ...resultTables(db, held)];
}
