import type { Database } from 'better-sqlite3';
import { storeTotals } from './contents.ts';
import { copyTextsToRetweets } from './retweet-texts.ts';

const CACHE_KIBIBYTES = 128 * 1024;

/**
 * Runs `addSources` and all that must follow it in one transaction. `checkpoint` is called between
 * the closing steps, and may throw to call the import off.
 */
export async function writeImport(
  db: Database,
  addSources: () => Promise<void>,
  checkpoint: () => void,
): Promise<void> {
  const usualCache = db.pragma('cache_size', { simple: true }) as number;
  db.exec('BEGIN IMMEDIATE');
  try {
    db.pragma(`cache_size = ${-CACHE_KIBIBYTES}`);
    const postponed = db.prepare('SELECT 1 FROM roost_posts').get() ? [] : dropPostIndexes(db);
    await addSources();
    checkpoint();
    copyTextsToRetweets(db);
    checkpoint();
    for (const definition of postponed) db.exec(definition);
    storeTotals(db);
    checkpoint();
    db.exec('COMMIT');
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    db.pragma(`cache_size = ${usualCache}`);
  }
}

/** An index is quicker to build after its rows. The unique one stays, since merging needs it. */
function dropPostIndexes(db: Database): string[] {
  const indexes = db
    .prepare<[], { name: string; sql: string }>(
      `SELECT name, sql FROM pragma_index_list('roost_posts') JOIN sqlite_schema USING (name)
       WHERE NOT "unique" AND name GLOB 'roost_*'`,
    )
    .all();
  for (const { name } of indexes) db.exec(`DROP INDEX ${name}`);
  return indexes.map(({ sql }) => sql);
}
