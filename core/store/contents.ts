import type { Database } from 'better-sqlite3';
import type { Support } from '../contract/imports.ts';
import type { WorkspaceContents } from '../contract/workspace.ts';
import { readSources } from './sources.ts';
import { RULES, supportsOf } from './supports.ts';
import { readTables } from './tables.ts';

type Totals = Omit<WorkspaceContents, 'sources' | 'tables' | 'supports'> & {
  usable: Record<string, number>;
};

export const KINDS = ['post', 'retweet', 'reply', 'quote'];

/** Reads the totals that the last change stored, so it takes no longer for a large workspace. */
export function readContents(db: Database): WorkspaceContents {
  return db.transaction(() => {
    const { usable, ...totals } = readTotals(db);
    const tables = readTables(db);
    const supports = supportsOf(totals.posts, usable, tables);
    return { ...totals, sources: readSources(db), tables, supports };
  })();
}

export function readSupports(db: Database): Support[] {
  const { posts, usable } = readTotals(db);
  return supportsOf(posts, usable, readTables(db));
}

export function storeTotals(db: Database): void {
  db.exec('DELETE FROM roost_totals');
  db.prepare('INSERT INTO roost_totals VALUES (?)').run(countTotals(db));
}

/** Totals that were stored before one of the wanted `rules` existed are counted afresh. */
export function readTotals(db: Database, rules = Object.keys(RULES)): Totals {
  const stored = db.prepare<[], string>('SELECT totals FROM roost_totals').pluck().get();
  const kept = stored === undefined ? null : (JSON.parse(stored) as Totals);
  const isWhole = kept !== null && rules.every((rule) => rule in kept.usable);
  const totals = isWhole ? kept : (JSON.parse(countTotals(db)) as Totals);
  const kinds = Object.entries(totals.kinds).filter(([, count]) => count > 0);
  return { ...totals, kinds: Object.fromEntries(kinds) };
}

/** As JSON. A count for each kind takes one scan, where GROUP BY would sort every post. */
function countTotals(db: Database): string {
  const count = (name: string, condition: string) =>
    `'${name}', count(*) FILTER (WHERE ${condition})`;
  const kinds = KINDS.map((kind) => count(kind, `collected AND kind = '${kind}'`));
  const usable = Object.entries(RULES).map(([name, rule]) => count(name, rule.usable));
  return db
    .prepare(
      `SELECT json_object(
         'posts', count(*), ${count('collected', 'collected')}, ${count('embedded', 'embedded')},
         'users', (SELECT count(*) FROM users),
         'kinds', json_object(${kinds.join()}),
         'from', min(created_at) FILTER (WHERE collected),
         'to', max(created_at) FILTER (WHERE collected),
         'usable', json_object(${usable.join()}))
       FROM post_facts AS post`,
    )
    .pluck()
    .get() as string;
}
