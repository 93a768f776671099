import type { Database } from 'better-sqlite3';
import type { QueryTable } from '../../contract/requests/sql.ts';
import { columnsOf } from '../queries/relation.ts';

const PUBLIC = `name NOT GLOB 'roost_*' AND name NOT GLOB 'sqlite_*' AND name <> 'post_facts'`;

/** The views, the imported tables, and the results that this connection has been given. */
export function readQueryTables(db: Database): QueryTable[] {
  return publicTables(db).map((table) => ({ ...table, columns: columnsOf(db, table.name) }));
}

export function publicNames(db: Database): string[] {
  return publicTables(db).map(({ name }) => name);
}

function publicTables(db: Database) {
  return db
    .prepare<[], Omit<QueryTable, 'columns'>>(
      `SELECT name, kind FROM (
         SELECT name, iif(type = 'view', 'view', 'imported') AS kind, type = 'table' AS part, rowid
         FROM sqlite_schema WHERE type IN ('table', 'view')
         UNION ALL
         SELECT name, 'result', 2, rowid FROM sqlite_temp_schema
         WHERE type IN ('table', 'view') AND name NOT IN (SELECT name FROM sqlite_schema))
       WHERE ${PUBLIC} ORDER BY part, name <> 'posts', rowid`,
    )
    .all();
}
