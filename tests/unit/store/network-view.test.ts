import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { edgeList, viewOf, workspaceOf } from '../../support/networks.ts';
import { analyse } from '../../support/results.ts';
import { imported, retweet, tweet, user } from '../../support/tweets.ts';

const shared = (id, by, created_at) => retweet(id, tweet(1), { user: user(by), created_at });
const listed = async (rows) =>
  viewOf(analyse(await workspaceOf({ 'a.csv': edgeList(rows) }), 'network'));

test('the view has the rows of the result, and the times of the posts behind each edge', async () => {
  const { db } = await imported([
    shared(2, 3, 'Fri Jan 02 00:00:00 +0000 2015'),
    shared(3, 3, 'Thu Jan 01 00:00:00 +0000 2015'),
    shared(4, 2, null),
  ]);
  const result = analyse(db, 'network');
  const view = await viewOf(result);
  for (const name of ['nodes', 'communities']) {
    expect([...rowsOf(view[name])]).toEqual([...rowsOf(result.tables[name])]);
  }
  expect(view.nodes.slice(2).every(({ values }) => ArrayBuffer.isView(values))).toBe(true);
  expect(view.graph).toEqual({
    order: 3,
    sources: Uint32Array.of(1, 2),
    targets: Uint32Array.of(0, 0),
    weights: Float64Array.of(1, 2),
  });
  expect(view.acts).toEqual({
    offsets: Uint32Array.of(0, 1, 3),
    times: Float64Array.of(NaN, Date.UTC(2015, 0, 1) / 1000, Date.UTC(2015, 0, 2) / 1000),
  });
  expect((await viewOf(analyse(db, 'network', { kind: 'hashtag' }))).isDirected).toBe(false);
});

test('the fingerprint follows the graph, and not the order of its rows', async () => {
  const { fingerprint, acts } = await listed('a,b,1 b,c,1');
  expect(acts).toBeNull();
  expect((await listed('b,c,1 a,b,1')).fingerprint).toBe(fingerprint);
  for (const rows of ['a,b,1 c,b,1', 'a,b,1 b,d,1', 'a,b,1 b,c,2']) {
    expect((await listed(rows)).fingerprint).not.toBe(fingerprint);
  }
});
