import { onTestFinished } from 'vitest';
import { rowsOf } from '../../core/contract/table.ts';
import { importFiles } from '../../core/ingest/import-files.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { createWorkspace } from '../../core/store/workspace.ts';
import { scratchFile, tweet, user } from './tweets.ts';

export function csvOf(rows) {
  const line = (cells) =>
    cells.map((cell) => JSON.stringify(cell ?? '').replace(/^""$/, '')).join();
  return `${[Object.keys(rows[0]), ...rows.map(Object.values)].map(line).join('\n')}\n`;
}

/** A temporary workspace with a table for each of `{ name: rows }`. */
export async function withTables(tables) {
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  for (const [name, rows] of Object.entries(tables)) {
    const file = scratchFile(csvOf(rows), `${name}.csv`);
    await importFiles(db, [file], () => {}, [{ as: 'table', name }]);
  }
  return db;
}

export function records(table) {
  return [...rowsOf(table)].map((row) =>
    Object.fromEntries(row.map((cell, at) => [table[at].name, cell])),
  );
}

/** weight = 3 + 2·span − depth + noise, and a heavy bird is of the kind "goose". */
export function birds(count, seed = 1) {
  const random = seededRandom(seed);
  const draw = (size) => Math.round(random() * size * 100) / 100;
  return Array.from({ length: count }, () => {
    const [span, depth] = [draw(10), draw(5)];
    const weight = 3 + 2 * span - depth + draw(2) - 1;
    return { span, depth, weight, kind: weight + draw(4) > 13 ? 'goose' : 'duck' };
  });
}

export const assemble = (...inputCols) => ({ stage: 'VectorAssembler', inputCols });
export const WEIGHING = [
  assemble('span', 'depth'),
  { stage: 'LinearRegression', labelCol: 'weight' },
];
export const SORTING = [
  { stage: 'StringIndexer', inputCol: 'kind' },
  assemble('span', 'depth'),
  { stage: 'LogisticRegression', regParam: 0.01 },
];

/**
 * Posts whose likes are exactly 1 + 2 × their author's followers, which are the id's last digit.
 */
export function evenPosts(from, count) {
  return Array.from({ length: count }, (_, at) => {
    const followers = (from + at) % 10;
    const author = user(followers + 1, { followers_count: followers });
    return tweet(from + at, { user: author, favorite_count: 1 + 2 * followers });
  });
}
export const LIKING = [
  assemble('author_followers'),
  { stage: 'LinearRegression', labelCol: 'likes' },
];

/** Both stages that never finish, on a text column that holds `STICKY`. */
export const STICKY = `${'a'.repeat(60)}!`;
export const endlessStages = (inputCol) => ({
  pattern: { stage: 'CountMatches', inputCol, outputCol: 'found', pattern: '(a+)+$' },
  expression: {
    stage: 'SQLExpression',
    outputCol: 'found',
    expression:
      '(WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n)',
  },
});
