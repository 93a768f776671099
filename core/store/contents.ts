import type { Database } from 'better-sqlite3';
import type { WorkspaceContents } from '../contract/workspace.ts';
import { readSources } from './sources.ts';

type Totals = Omit<WorkspaceContents, 'sources'>;

const KINDS = ['post', 'retweet', 'reply', 'quote'];

/** Reads the totals that the last import stored, so it takes no longer for a large workspace. */
export function readContents(db: Database): WorkspaceContents {
  return db.transaction(() => {
    const stored = db.prepare<[], string>('SELECT totals FROM roost_totals').pluck().get();
    const totals = stored === undefined ? countTotals(db) : (JSON.parse(stored) as Totals);
    return { ...totals, sources: readSources(db) };
  })();
}

export function storeTotals(db: Database): void {
  db.exec('DELETE FROM roost_totals');
  db.prepare('INSERT INTO roost_totals VALUES (?)').run(JSON.stringify(countTotals(db)));
}

function countTotals(db: Database): Totals {
  // A count for each kind takes one scan, where GROUP BY would sort every post.
  const byKind = KINDS.map((kind) => `count(*) FILTER (WHERE collected AND kind = '${kind}')`);
  const { kinds, ...totals } = db
    .prepare(
      `SELECT count(*) AS posts,
         count(*) FILTER (WHERE collected) AS collected,
         count(*) FILTER (WHERE embedded) AS embedded,
         (SELECT count(*) FROM roost_users) AS users,
         json_array(${byKind.join(', ')}) AS kinds,
         min(created_at) FILTER (WHERE collected) AS "from",
         max(created_at) FILTER (WHERE collected) AS "to"
       FROM roost_posts`,
    )
    .get() as Omit<Totals, 'kinds'> & { kinds: string };
  const counts = JSON.parse(kinds) as number[];
  const present = KINDS.map((kind, index) => [kind, counts[index]] as const).filter(
    ([, count]) => count,
  );
  return { ...totals, kinds: Object.fromEntries(present) };
}
