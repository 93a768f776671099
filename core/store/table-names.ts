import type { Database } from 'better-sqlite3';
import { numbered, tidyName } from './source-columns.ts';

const ENDINGS = /(\.([a-z][a-z\d]{0,6}))+$/i;
// A table would hide SQLite's function of the same name, which the views rely on.
const RESERVED = /^(roost_|sqlite_|pragma_|jsonb?_(each|tree)$)/i;

/** A name that needs no quotes in SQL: `wiki-Vote.txt.gz` gives `wiki_Vote`. */
export function tableNameFrom(db: Database, file: string, sheet: string | null = null): string {
  const words = `${file.replace(ENDINGS, '')} ${sheet ?? ''}`.match(/[\p{L}\p{M}\p{N}]+/gu);
  const name = words?.join('_') ?? 'imported';
  return needsQuotes(db, name) ? `table_${name}` : name;
}

/** The name itself if no table, view or index has it or may come to, and else one like it. */
export function freeTableName(db: Database, wanted: string): string {
  const holder = db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ? COLLATE NOCASE');
  const name = (tidyName(wanted) || 'imported').replace(/^(roost|sqlite|pragma)$/i, 'table_$&');
  return numbered(name.replace(RESERVED, 'table_$&'), (one) => holder.get(one) !== undefined);
}

/** Keywords do, and so does a name that starts with a digit. */
function needsQuotes(db: Database, name: string): boolean {
  try {
    db.prepare(`WITH ${name} AS (SELECT 1) SELECT * FROM ${name}`);
    return false;
  } catch {
    return true;
  }
}
