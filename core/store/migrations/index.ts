import type { Database } from 'better-sqlite3';
import { posts } from './001-posts.ts';
import { layouts } from './002-layouts.ts';
import { models } from './003-models.ts';
import { selection } from './004-selection.ts';
import { history } from './005-history.ts';

/** A file's `user_version` counts how many of these it has had. Append; never edit one. */
export const MIGRATIONS: readonly string[] = [posts, layouts, models, selection, history];

/** The migrations after this many only add tables. */
const LAST_TO_ALTER = 3;

export function versionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Applies the missing migrations, all or none. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  if (versionOf(db) >= migrations.length) return;
  db.transaction(() => {
    // Another process may have migrated the file while this one waited for the lock.
    for (let version = versionOf(db); version < migrations.length; version++) {
      db.exec(migrations[version]);
      db.pragma(`user_version = ${version + 1}`);
    }
  }).immediate();
}

/** For a file that cannot be written: gives this connection the missing tables, empty, if that will do. */
export function migrateInMemory(db: Database): boolean {
  if (versionOf(db) < LAST_TO_ALTER) return false;
  for (const migration of MIGRATIONS.slice(versionOf(db))) {
    db.exec(migration.replaceAll('CREATE TABLE', 'CREATE TEMP TABLE'));
  }
  return true;
}
