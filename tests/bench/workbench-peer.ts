// The peer of the workbench: SQLite, asked for the same things on the same file. Times are in ms.
import { COUNTS } from '../../core/ml/overview/post-index.ts';
import { readWorkspace } from '../../core/store/workspace.ts';

function timeOf(workspace: string, queries: string[]): number {
  return readWorkspace(workspace, (db) => {
    const started = performance.now();
    for (const query of queries) db.prepare(query).all();
    return performance.now() - started;
  });
}

/** Leaves out the histograms, medians, domains and top posts, and so flatters the peer. */
export function dashboardInSql(workspace: string, where: string): number {
  const chosen = `(SELECT * FROM posts WHERE collected AND ${where})`;
  const top = (value: string, from = chosen) =>
    `SELECT ${value}, count(*) FROM ${from} GROUP BY 1 ORDER BY 2 DESC LIMIT 200`;
  return timeOf(workspace, [
    ...['date(created_at)', `strftime('%u %H', created_at)`].map((value) => top(value)),
    ...['kind', 'lang', 'client', 'author_id'].map((value) => top(value)),
    top('tag', `hashtags JOIN ${chosen} ON id = post_id`),
    top('user_id', `mentions JOIN ${chosen} ON id = post_id`),
    `SELECT ${COUNTS.map((x) => `min(${x}), max(${x}), avg(${x})`).join()} FROM ${chosen}`,
  ]);
}

export function pageInSql(workspace: string, order: string): number {
  const middle = '(SELECT max(roost_key) / 2 FROM roost_posts)';
  return timeOf(workspace, [`SELECT * FROM posts ORDER BY ${order} LIMIT 100 OFFSET ${middle}`]);
}
