import type { Database, Statement } from 'better-sqlite3';

const caches = new WeakMap<Database, Map<string, Statement>>();

/**
 * `db.prepare` for what runs once for each source. With thousands of shards, preparing afresh costs
 * time, and memory that the garbage collector cannot see.
 */
export function prepared<Parameters extends unknown[] = unknown[], Row = unknown>(
  db: Database,
  sql: string,
): Statement<Parameters, Row> {
  const cache = caches.get(db) ?? new Map<string, Statement>();
  caches.set(db, cache);
  const statement = cache.get(sql) ?? db.prepare(sql);
  cache.set(sql, statement);
  return statement as Statement<Parameters, Row>;
}
