import type { Database } from 'better-sqlite3';
import { hashOf } from './stamps.ts';

/** Short enough to read in a command, and 64 bits. */
const NAME_LENGTH = 16;

export interface Members {
  list: string;
  members: string[];
}

/** A list is named by its members alone, so a name means the same in every workspace. */
export function listOfMembers(given: Iterable<string>): Members {
  const members = [...new Set(given)].sort();
  return { list: hashOf(members).slice(0, NAME_LENGTH), members };
}

export function hasList(db: Database, list: string): boolean {
  return db.prepare('SELECT 1 FROM roost_members WHERE list = ?').get(list) !== undefined;
}

export function writeList(db: Database, { list, members }: Members): void {
  const insert = db.prepare('INSERT OR IGNORE INTO roost_members VALUES (?, ?)');
  db.transaction(() => {
    for (const member of members) insert.run(list, member);
  }).immediate();
}

/** The lists that a condition names and the workspace lacks, as when it was copied from another. */
export function missingLists(db: Database, where: string): string[] {
  const named = Array.from(
    where.matchAll(/roost_members WHERE list = '(\w+)'/g),
    ([, list]) => list,
  );
  return [...new Set(named)].filter((list) => !hasList(db, list));
}
