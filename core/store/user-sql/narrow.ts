import type { Database } from 'better-sqlite3';
import type { Selection } from '../selection.ts';

const POST_VIEWS = ['posts', 'post_facts', 'hashtags', 'mentions', 'links'];

/**
 * Hides the views of posts behind temporary ones that have only the selected posts, for as long as
 * the connection lasts. `main.posts` still has them all. Gives their number, or `null` if there is
 * no selection or the query has no use for it.
 */
export function narrowViews(
  { db, where }: Selection,
  isWanted: (view: string) => boolean,
): number | null {
  if (where === null || ![...POST_VIEWS, 'labels'].some(isWanted)) return null;
  // The condition may itself read these views, so it is settled before they are hidden.
  db.exec('CREATE TEMP TABLE roost_selected (roost_key INTEGER PRIMARY KEY)');
  const { changes } = db
    .prepare(
      `INSERT INTO roost_selected SELECT roost_key FROM post_facts AS posts WHERE (${where}\n)`,
    )
    .run();
  // Without the plus, SQLite would try every selected key for each row that a join looks up.
  db.exec(`CREATE TEMP VIEW roost_posts AS
    SELECT * FROM main.roost_posts WHERE +roost_key IN temp.roost_selected`);
  for (const view of POST_VIEWS) {
    db.prepare(definitionOf(db, view)?.replace('CREATE VIEW', 'CREATE TEMP VIEW') ?? '').run();
  }
  // An imported table may have this name instead.
  if (definitionOf(db, 'labels')) {
    db.exec(`CREATE TEMP VIEW labels AS
      SELECT * FROM main.labels WHERE post_id IN (SELECT id FROM temp.roost_posts)`);
  }
  return changes;
}

function definitionOf(db: Database, view: string): string | undefined {
  return db
    .prepare<[string], string>(`SELECT sql FROM sqlite_schema WHERE type = 'view' AND name = ?`)
    .pluck()
    .get(view);
}
