import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { plantedAccounts } from '../../../core/sample/planted.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { applyFilters, NO_FILTERS } from '../../../renderer/network/model/filters.ts';
import { networkData } from '../../../renderer/network/model/network-data.ts';
import { engineWith } from '../../support/engine.ts';
import { cells, workspaceOf } from '../../support/networks.ts';
import { analyse, codesOf, column } from '../../support/results.ts';
import { entities, imported, retweet, scratchFolder, tweet, user } from '../../support/tweets.ts';

const START = Date.UTC(2020, 9, 25, 13) / 1000;
const iso = (seconds) => new Date((START + seconds) * 1000).toISOString().replace('.000', '');
const by = (author, seconds, fields) => ({
  user: user(author),
  created_at: iso(seconds),
  ...fields,
});
const original = (id) =>
  tweet(id, by(99, -500, { entities: entities({ links: [`a.example/${id}`] }) }));
const repeat = (id, of, author, seconds) => retweet(id, original(of), by(author, seconds));
const RETWEETS = [
  repeat(11, 1, 9, 0),
  repeat(12, 1, 10, 60),
  repeat(13, 1, 10, 100),
  repeat(14, 1, 7, 161),
  repeat(21, 2, 10, 1000),
  repeat(22, 2, 9, 1005),
  repeat(23, 2, 7, 1006),
];
const pairsOf = ({ tables }) => cells(tables.pairs, 'a', 'b', 'count');

test('the window is inclusive, a thing counts once, and ids compare as text', async () => {
  const { db } = await imported(RETWEETS);
  const { tables, metrics } = analyse(db, 'coordination');
  expect(metrics).toMatchObject({ pairs: 1, groups: 1, accounts: 2, actsSearched: 7 });
  expect([...rowsOf(tables.pairs)]).toEqual([['10', '9', 2, 'user10', 'user9', 0]]);
  expect([...rowsOf(tables.groups)]).toEqual([
    [0, 2, 1, 2, 2, iso(0), iso(1005), '@user10 and @user9'],
  ]);
  expect([...rowsOf(tables.members)]).toEqual([
    [0, '10', 'user10', 2],
    [0, '9', 'user9', 2],
  ]);
  expect(column(tables.acts, 'post_id')).toEqual(['11', '12', '21', '22']);
  expect([...rowsOf(tables.evidence)]).toEqual([
    ['10', '9', '1', '12', '11', iso(0), 60, 'Post 1'],
    ['10', '9', '2', '21', '22', iso(1000), 5, 'Post 2'],
  ]);
  expect(pairsOf(analyse(db, 'coordination', { window: 61 }))).toEqual([
    ['10', '7', 2],
    ['10', '9', 2],
  ]);
  const none = analyse(db, 'coordination', { window: 59, shuffles: 0 });
  expect([codesOf(none), none.metrics.shuffledPairs]).toEqual([['no-pairs'], null]);
  const reversed = await imported([...RETWEETS].reverse());
  expect(analyse(reversed.db, 'coordination')).toEqual(analyse(db, 'coordination'));
});

test.each([
  [
    'link',
    (thing, author) => ({
      entities: entities({ links: [`https://b.example/${thing}?utm_id=${author}`] }),
    }),
  ],
  [
    'text',
    (thing, author) => ({
      text: `@user${author} Offer ${thing}${'!'.repeat(author)} https://t.co/${author}`,
    }),
  ],
  ['reply', (thing) => ({ in_reply_to_status_id_str: `50${thing}` })],
])('%s: what authors share counts, and what retweets copy does not', async (kind, sharing) => {
  const own = (thing, author) =>
    tweet(`${author}${thing}`, by(author, author, sharing(thing, author)));
  const posts = [own(1, 1), own(2, 1), own(1, 2), own(2, 2), own(1, 3), own(3, 3)];
  const copies = [0, 1].map((at) => retweet(100 + at, posts[at], by(4, 5)));
  const { db } = await imported([...posts, ...copies]);
  expect(pairsOf(analyse(db, 'coordination', { kind }))).toEqual([['1', '2', 2]]);
});

test('retweets with no original match by text, and coarse times are pointed out', async () => {
  const rows = Array.from({ length: 24 }, (_, at) => {
    return `${at + 1},user${at % 2},RT @ann: News ${at >> 1},${iso(60 * (at >> 1))}`;
  });
  const db = await workspaceOf({
    'posts.csv': `id,screen_name,text,created_at\n${rows.join('\n')}\n99,user1,RT @ann: News 1,\n`,
  });
  const result = analyse(db, 'coordination', { shuffles: 0 });
  expect(column(result.tables.pairs, 'count')).toEqual([12]);
  expect(codesOf(result)).toEqual(['posts-left-out', 'coarse-times']);
});

test('a crowd around popular posts is like chance, and a huge one is refused', async () => {
  const { db } = await imported(
    Array.from({ length: 2200 }, (_, at) => repeat(100 + at, 1 + (at % 2), 100 + (at >> 1), 0)),
  );
  expect(() => analyse(db, 'coordination')).toThrow(
    expect.objectContaining({
      code: 'unsuitable',
      message: expect.stringContaining('The post “1” alone drew 1,100 acts'),
      hint: expect.stringContaining('Raise minRepeats to 3'),
    }),
  );
  expect(analyse(db, 'coordination', { minRepeats: 3 }).metrics.pairs).toBe(0);
  const few = analyse(
    db,
    'coordination',
    { minRepeats: 1 },
    `author_id < '101' AND length(author_id) = 4`,
  );
  expect(few.metrics.pairs).toBe(45);
  expect(codesOf(few)).toEqual(['like-chance']);
});

test('the sample’s planted group comes first, and far above chance', async () => {
  const [options, file] = [{ posts: 5000, seed: 42 }, join(scratchFolder(), 'sample.jsonl')];
  await writeSample(file, options, () => {});
  const { db } = await imported([tweet(1)]);
  await importFiles(db, [file], () => {});
  for (const kind of ['retweet', 'link']) {
    const { tables, metrics } = analyse(db, 'coordination', { kind });
    const first = cells(tables.members, 'group', 'id').filter(([group]) => group === 0);
    expect(first.map(([, id]) => id).sort()).toEqual(
      plantedAccounts(options).coordinatedIds.sort(),
    );
    expect(metrics.shuffledPairs).toBeLessThan(metrics.pairs / 2);
  }
});

test('it opens as a network whose edges hold both posts of each joint act', async () => {
  const { ask } = await engineWith(RETWEETS);
  const start = (analysis, params) => ask('analysis.run', { recipe: { analysis, params } });
  const read = async ({ id }, table, only) => {
    const range = { sort: null, offset: 0, limit: 20 };
    return (await ask('table.page', { table: { kind: 'result', run: id, table, only }, ...range }))
      .rows;
  };
  const found = await start('coordination', { window: 61 });
  expect(await read(found, 'evidence', { a: '10', b: '7' })).toHaveLength(2);

  const run = await start('network', { kind: 'coordination', window: 61 });
  expect(await read(run, 'edges')).toEqual([
    ['10', '7', 2],
    ['10', '9', 2],
  ]);
  expect((await read(run, 'edge_posts')).map((row) => row[2]).join(' ')).toBe(
    '13 14 21 23 11 12 21 22',
  );
  const view = await ask('network.view', { run: run.id });
  expect([view.isDirected, ...view.acts.offsets]).toEqual([false, 0, 4, 8]);
  const period = [START + 50, START + 1002];
  expect([...applyFilters(networkData(run, view), { ...NO_FILTERS, period }).weights]).toEqual([
    2, 1,
  ]);
  expect(codesOf(await start('network', { kind: 'coordination', shared: 'reply' }))).toEqual([
    'no-edges',
  ]);
});
