import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cancelled } from '../../../core/contract/errors.ts';
import { watchingDisk } from '../../../core/engine/sql/disk-watch.ts';
import { runQuery } from '../../../core/store/queries/user-query.ts';
import { readResultTable } from '../../../core/store/result-file.ts';
import { writeAnswer } from '../../../core/store/user-sql/answer-file.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import { roostJson } from '../../support/command-line.ts';
import { engineWith } from '../../support/engine.ts';
import { entities, imported, scratchFolder, tweet } from '../../support/tweets.ts';
import { quiet } from '../../support/workspace.ts';

const ENDLESS = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)';
const POSTS = [1, 2, 3].map((id) =>
  tweet(id, {
    lang: id === 3 ? 'fr' : 'en',
    entities: entities({ hashtags: [`t${id}`], mentions: [id], links: [`https://a.test/${id}`] }),
  }),
);

async function answer({ ask }, sql, where = null, sort = null) {
  const run = await ask('sql.run', { sql, where });
  const table = { kind: 'answer', id: run.id };
  return { ...run, ...(await ask('table.page', { table, sort, offset: 0, limit: 10 })) };
}

test('an answer keeps every column and digit, and sorts by value', async () => {
  const sql = `SELECT 9007199254740993 * id AS n, id AS N, x'00ff' AS "n:1", 7 AS _rowid_ FROM posts`;
  const sort = { column: 'n', descending: true };
  expect(await answer(await engineWith(POSTS), sql, null, sort)).toMatchObject({
    columns: ['n', 'N:2', 'n:1', '_rowid_:1'],
    rows: [
      ['27021597764222979', '3', '00ff', 7],
      ['18014398509481986', '2', '00ff', 7],
      ['9007199254740993', '1', '00ff', 7],
    ],
  });
});

test('the selection narrows posts and what hangs on them, and main.posts has all', async () => {
  const engine = await engineWith(POSTS);
  for (const id of ['1', '3']) await engine.ask('labels.set', { id, label: 'good' });
  const tables = ['posts', 'hashtags', 'mentions', 'links', 'labels', 'main.posts', 'users'];
  const sql = `SELECT ${tables.map((table) => `(SELECT count(*) FROM ${table})`).join()}`;
  const where = `id NOT IN (SELECT post_id FROM hashtags WHERE tag = 't3') -- two`;
  const counts = [2, 2, 2, 2, 1, 3, 1];
  expect(await answer(engine, sql, where)).toMatchObject({ selected: 2, rows: [counts] });
  expect(Object.values((await roostJson('sql', engine.path, sql, '--where', where))[0])).toEqual(
    counts,
  );
  expect(await answer(engine, sql)).toMatchObject({ rows: [[3, 3, 3, 3, 2, 3, 1]] });
  expect(await answer(engine, 'SELECT 1 FROM users', where)).toMatchObject({ selected: null });
  await expect(answer(engine, sql, 'lang =')).rejects.toThrow('selection is not a valid');
});

test('under a selection, a join finds each post by its id alone', async () => {
  const { db } = await imported(POSTS);
  const sql = 'EXPLAIN QUERY PLAN SELECT tag FROM hashtags JOIN posts ON posts.id = post_id';
  const steps = [...runQuery(db, sql, 'likes = 0').rows].map((row) => row[3]);
  expect(steps).toContainEqual(expect.stringContaining('roost_posts_by_id (id=?)'));
});

test.for(['kept in the history', 'not kept'])('a result that is %s is queried', async (state) => {
  const engine = await engineWith(POSTS);
  const writer = openWorkspace(engine.path, 'write');
  onTestFinished(() => void writer.close());
  if (state === 'not kept') writer.exec('BEGIN IMMEDIATE');
  await engine.ask('analysis.run', {
    recipe: { analysis: 'network', params: { kind: 'mention' } },
  });
  const sql = 'SELECT source, target FROM network_edges ORDER BY 2';
  expect((await answer(engine, sql)).rows).toEqual([
    ['1', '1'],
    ['1', '2'],
    ['1', '3'],
  ]);
  expect((await engine.ask('history.list', {})).runs).toHaveLength(state === 'not kept' ? 0 : 1);
  expect(await engine.ask('sql.tables', {})).toContainEqual({
    name: 'network_nodes',
    kind: 'result',
    columns: expect.arrayContaining(['id', 'pagerank']),
  });
  if (state === 'not kept') return;
  expect(await roostJson('sql', engine.path, sql)).toHaveLength(3);
});

test('an endless query is cancelled, and only the latest answers stay on the disk', async () => {
  const engine = await engineWith(POSTS);
  const running = engine.ask('sql.run', { sql: `${ENDLESS} SELECT max(i) FROM n`, where: null });
  await vi.waitUntil(() => readdirSync(engine.scratch).length > 0, 30_000);
  running.cancel();
  await expect(running).rejects.toMatchObject({ code: 'cancelled' });
  expect(readdirSync(engine.scratch)).toEqual([]);
  for (const n of [1, 2, 3]) expect((await answer(engine, `SELECT ${n}`)).rows).toEqual([[n]]);
  expect(readdirSync(engine.scratch)).toHaveLength(2);
});

test.for([
  [`${ENDLESS} SELECT i FROM n`, 50, true],
  [`${ENDLESS} SELECT i FROM n LIMIT 50`, 50, false],
  [`${ENDLESS} SELECT zeroblob(1500) FROM n`, 3, true],
])('%s stops at the limits', async ([sql, rows, isCut]) => {
  const { db } = await imported(POSTS);
  const file = join(scratchFolder(), 'answer');
  const limits = { rows: 50, bytes: 10_000 };
  expect(await writeAnswer(file, runQuery(db, sql), quiet, limits)).toMatchObject({ rows, isCut });
  expect(readResultTable(file, 'rows')[0].values).toHaveLength(rows);
});

test('work that uses up half of the free disk is ended', async () => {
  let free = 1000;
  const caller = { signal: new AbortController().signal, report: quiet };
  const work = ({ signal }) =>
    new Promise((_, reject) => {
      signal.addEventListener('abort', () => reject(cancelled()));
      free = 499;
    });
  await expect(watchingDisk(() => free, caller, work)).rejects.toThrow('filling the disk');
});
