import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { isWritable } from '../../store/connection.ts';
import { addedColumns, lastKey } from '../../store/queries/post-index.ts';
import { hashOf, keptChecksums, postsStamp } from '../../store/stamps.ts';
import type { EngineSettings } from '../environment.ts';
import { readRecent } from '../library.ts';

/** Raise it when a file's layout changes, or what counts as a word. */
const LAYOUT = 1;

export type CachedPart = 'posts' | 'kept' | 'words';

/** Each file is named for all that it was made from, so that none is ever out of date. */
export function cachedNames(db: Database): Record<CachedPart, string> {
  const posts = hashOf([LAYOUT, postsStamp(db), lastKey(db)]);
  const kept = hashOf([posts, addedColumns(db).kept, keptChecksums(db)]);
  return { posts: `posts-${posts}`, kept: `kept-${kept}`, words: `words-${posts}` };
}

/** The indexes are no part of a workspace, which may be read-only and is whole without them. */
export function cacheFolder({ home, scratch }: EngineSettings, workspace: string): string {
  const [lasting, passing] = [home, scratch].map((root) => join(root, '.cache', hashOf(workspace)));
  try {
    mkdirSync(lasting, { recursive: true });
    if (isWritable(lasting)) return lasting;
  } catch {
    // They are then made afresh each time that the workspace is opened.
  }
  mkdirSync(passing, { recursive: true });
  return passing;
}

/** They hold words of the posts, so they go when those do, or when the workspace is no longer recent. */
export function tidyCache(home: string, workspace: string, db: Database): void {
  const root = join(home, '.cache');
  const recent = [workspace, ...readRecent(home).map(({ path }) => path)].map(hashOf);
  removeOthers(root, recent);
  removeOthers(join(root, hashOf(workspace)), Object.values(cachedNames(db)));
}

function removeOthers(folder: string, wanted: string[]): void {
  try {
    for (const name of readdirSync(folder)) {
      const isOurs = /^([a-z]+-)?[0-9a-f]{32}$/.test(name);
      if (isOurs && !wanted.includes(name)) rmSync(join(folder, name), { recursive: true });
    }
  } catch {
    // There is no cache yet, or another window is using a file. The next change tries again.
  }
}
