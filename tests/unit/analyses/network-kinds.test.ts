import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { cells, edgeList, workspaceOf } from '../../support/networks.ts';
import { analyse, codesOf, column, expectClose } from '../../support/results.ts';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

const at = (hour) => ({ created_at: `Sun Oct 25 ${hour}:00:00 +0000 2020` });
const answering = (post, author) => ({
  in_reply_to_status_id_str: `${post}`,
  in_reply_to_user_id_str: author && `${author}`,
});
const FIRST = tweet(10, {
  text: '@user2 Look at\nthis, which goes on for longer than a label does',
  favorite_count: 5,
  entities: entities({ hashtags: ['Owl', 'wren', 'jay'], mentions: [2, 7, 7] }),
});
const QUOTING = tweet(14, { user: user(3), quoted_status_id_str: '10', quoted_status: FIRST });
const POSTS = [
  FIRST,
  tweet(11, { user: user(2), ...answering(10, 1), ...at(16) }),
  tweet(12, { user: user(2), ...answering(10, null), ...at(15) }),
  tweet(13, {
    user: user(3),
    ...answering(99, 6),
    entities: entities({ hashtags: ['jay', 'tit'] }),
  }),
  QUOTING,
  retweet(15, QUOTING, { user: user(4), quoted_status_id_str: '10', quoted_status: FIRST }),
  retweet(16, FIRST, { user: user(5) }),
  tweet(17, { user: user(4), quoted_status_id_str: '98' }),
];
const run = async (params) => analyse((await imported(POSTS)).db, 'network', params);
const edgesOf = ({ tables }) => Array.from(rowsOf(tables.edges), (row) => row.join()).join(' ');

test('a reply leads to the account answered, and each edge lists its posts by time', async () => {
  const result = await run({ kind: 'reply' });
  expect(edgesOf(result)).toBe('2,1,2 3,6,1');
  expect([...rowsOf(result.tables.edge_posts)]).toEqual([
    ['2', '1', '12', '2020-10-25T15:00:00Z'],
    ['2', '1', '11', '2020-10-25T16:00:00Z'],
    ['3', '6', '13', '2020-10-25T13:00:00Z'],
  ]);
});

test('retweeting a quote is no quote, and a quote of an unknown post is counted out', async () => {
  const result = await run({ kind: 'quote' });
  expect(edgesOf(result)).toBe('3,1,1');
  expect(result.warnings).toEqual([
    { code: 'posts-left-out', message: expect.stringMatching(/^1 post is left out/) },
  ]);
});

test('a post mentions an account once, and a retweet repeats it unless told not to', async () => {
  expect(edgesOf(await run({ kind: 'mention' }))).toBe('1,2,1 1,7,1 5,2,1 5,7,1');
  const own = await run({ kind: 'mention', countRetweets: false });
  expect(cells(own.tables.nodes, 'label', 'followers')).toEqual([
    ['user1', 10],
    ['user2', 10],
    ['user7', null],
  ]);
});

test('a thread joins posts, which are labelled by author and first words', async () => {
  const result = await run({ kind: 'thread' });
  expect(edgesOf(result)).toBe('11,10,1 12,10,1 13,99,1');
  const nodes = cells(result.tables.nodes, 'label', 'likes');
  expect(nodes[0]).toEqual(['user1: Look at this, which goes on for longer t…', 5]);
  expect(nodes.at(-1)).toEqual(['Post 99', null]);
});

test('hashtags used together make a graph without direction', async () => {
  const result = await run({ kind: 'hashtag', from: '#OWL', to: 'Tit' });
  const { nodes, paths, communities } = result.tables;
  expect(edgesOf(result)).toBe('jay,owl,2 jay,tit,1 jay,wren,2 owl,wren,2');
  expect(column(paths, 'label')).toEqual(['#owl', '#jay', '#tit']);
  expect(cells(nodes, 'in_degree', 'out_degree', 'in_weight')[0]).toEqual([3, 3, 5]);
  // Two of the three pairs of other hashtags are joined through #jay.
  expectClose(column(nodes, 'betweenness'), [2 / 3, 0, 0, 0]);
  expect(column(nodes, 'pagerank')[1]).toBeCloseTo(column(nodes, 'pagerank')[3], 12);
  expect(column(communities, 'name')[0]).toMatch(/^#\w+, #/);
});

test('in a table of posts, "RT @name:" gives the edge', async () => {
  const db = await workspaceOf({
    'posts.csv': [
      'id,screenName,text,created',
      '1,Ann,RT @bob: Swifts are back,2020-05-01 10:00:00',
      '2,Bob,Swifts are back,2020-05-01 09:00:00',
      '3,ann,RT @Cat: So are martins,2020-05-01 11:00:00',
    ].join('\n'),
  });
  const { tables } = analyse(db, 'network', { landmarks: ['BOB'] });
  expect(column(tables.nodes, 'label').join().toLowerCase()).toBe('ann,bob,cat');
  expect(column(tables.nodes, 'out_degree')).toEqual([2, 0, 0]);
  expect(column(tables.distances, 'hops')).toEqual([1, 0]);
});

test('a lone edge list is used unasked, with the weights of repeats summed', async () => {
  const db = await workspaceOf({ 'ties.csv': edgeList('a,b,2 b,C,1 a,b,0.5 C,d,') });
  const result = analyse(db, 'network', { from: '@A', to: 'c' }, `lang = 'en'`);
  expect(result.params.edges).toBe('ties');
  expect(edgesOf(result)).toBe('C,d,1 a,b,2.5 b,C,1');
  expect(result.metrics.hops).toBe(2);
  expect(result.tables.edge_posts).toBeUndefined();
  expect(codesOf(result)).toEqual(['weights-missing', 'selection-unused']);
});

test('negative weights are kept, but PageRank and communities do without them', async () => {
  const [signed, plain] = await Promise.all(
    ['a,b,-2 a,c,5 c,b,1', 'a,b,1 a,c,1 c,b,1'].map(async (rows) =>
      analyse(await workspaceOf({ 'ties.csv': edgeList(rows) }), 'network'),
    ),
  );
  expect(codesOf(signed)).toEqual(['weights-ignored']);
  expect(column(signed.tables.nodes, 'out_weight')).toEqual([3, 0, 1]);
  expect(column(signed.tables.nodes, 'pagerank')).toEqual(column(plain.tables.nodes, 'pagerank'));
});

test('posts that make no edges say what they lack, and point to an edge list', async () => {
  const db = await workspaceOf({ 'posts.jsonl': [tweet(1)], 'ties.csv': edgeList('a,b,1 b,c,1') });
  const [warning] = analyse(db, 'network', { kind: 'reply' }).warnings;
  expect(warning).toMatchObject({
    code: 'no-edges',
    message: expect.stringMatching(/no replies.*ties/),
  });
  expect(analyse(db, 'network', warning.fix.params).metrics.edges).toBe(2);
  expect(() => analyse(db, 'network', { edges: 'posts"; --' })).toThrow(
    expect.objectContaining({ code: 'usage', hint: 'Choose from: ties.' }),
  );
});
