import type { Database } from 'better-sqlite3';
import { forgetAliases, resolveAliases } from './aliases.ts';
import { storeTotals } from './contents.ts';
import { LABELS_VIEW } from './migrations/003-models.ts';
import { refreshPostViews } from './post-views.ts';
import { copyTextsToRetweets } from './retweet-texts.ts';

const CACHE_KIBIBYTES = 128 * 1024;

/**
 * Runs `changeSources` and all that must follow it in one transaction. `checkpoint` is called
 * between the closing steps, and may throw to call the change off.
 */
export async function writeChange<T>(
  db: Database,
  changeSources: () => T | Promise<T>,
  checkpoint: () => void,
): Promise<T> {
  const usualCache = db.pragma('cache_size', { simple: true }) as number;
  db.exec('BEGIN IMMEDIATE');
  try {
    db.pragma(`cache_size = ${-CACHE_KIBIBYTES}`);
    const postponed = db.prepare('SELECT 1 FROM roost_posts').get() ? [] : dropPostIndexes(db);
    forgetAliases(db);
    const outcome = await changeSources();
    checkpoint();
    copyTextsToRetweets(db);
    checkpoint();
    resolveAliases(db);
    refreshPostViews(db);
    db.exec(LABELS_VIEW);
    checkpoint();
    for (const definition of postponed) db.exec(definition);
    storeTotals(db);
    checkpoint();
    db.exec('COMMIT');
    return outcome;
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    db.pragma(`cache_size = ${usualCache}`);
  }
}

/** Inside `writeChange`, keeps what `attempt` wrote unless it throws. */
export async function allOrNothing<T>(db: Database, attempt: () => Promise<T>): Promise<T> {
  db.exec('SAVEPOINT attempt');
  try {
    return await attempt();
  } catch (error) {
    // A full disk ends the whole transaction.
    if (db.inTransaction) db.exec('ROLLBACK TO attempt');
    throw error;
  } finally {
    if (db.inTransaction) db.exec('RELEASE attempt');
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
