import { join } from 'node:path';
import { expect, test } from 'vitest';
import { zip } from '../../support/archives.ts';
import { entities, retweet, scratchFile, tweet, user } from '../../support/tweets.ts';
import { folderOf, scratchWorkspace } from '../../support/workspace.ts';

const table = (first) => `size,colour\n${first},red\n${first + 1},blue\n`;
const names = (workspace) => workspace.contents().tables.map(({ name, rows }) => [name, rows]);
const ownColumns = (workspace) =>
  workspace.rows(`SELECT name FROM pragma_table_info('posts') WHERE cid >= 29`).flat();

test.for([
  ['bird-counts.v2.csv', 'bird_counts'],
  ['Vögel 2020.tsv', 'Vögel_2020'],
  ['2020.csv', 'table_2020'],
  ['order.csv', 'table_order'],
  ['posts.csv', 'posts_2'],
  ['roost_posts.csv', 'table_roost_posts'],
  ['sqlite_master.csv', 'table_sqlite_master'],
  ['json_each.csv', 'table_json_each'],
  [`x'); DROP VIEW posts; --.csv`, 'x_DROP_VIEW_posts'],
  ['%.csv', 'imported'],
])('%s becomes the table %s, which needs no quotes', async ([file, name]) => {
  const workspace = scratchWorkspace();
  const report = await workspace.add(scratchFile(table(1), file));
  expect(report.sources[0].table).toBe(name);
  expect(workspace.rows(`SELECT size, typeof(size), colour FROM ${name}`)).toEqual([
    [1, 'integer', 'red'],
    [2, 'integer', 'blue'],
  ]);
});

test('the same file adds nothing again, and another of its name gets its own table', async () => {
  const workspace = scratchWorkspace();
  const path = scratchFile(table(1), 'eggs.csv');
  await workspace.add(path);
  for (const options of [{}, { as: 'table' }]) {
    expect(await workspace.add(path, options)).toMatchObject({
      added: 0,
      duplicates: 2,
      sources: [{ table: 'eggs' }],
    });
  }
  await workspace.add(scratchFile(table(3), 'EGGS.csv'));
  expect(names(workspace)).toEqual([
    ['eggs', 2],
    ['EGGS_2', 2],
  ]);
});

test('files given one name share a table if their columns agree', async () => {
  const workspace = scratchWorkspace();
  const name = 'my "eggs"';
  await workspace.add([scratchFile(table(1)), scratchFile('Colour,Size\ngreen,9\n')], { name });
  const report = await workspace.add(scratchFile('mass,nest\n1,oak\n'), { name });
  expect(names(workspace)).toEqual([
    [name, 3],
    [`${name}_2`, 1],
  ]);
  expect(workspace.rows('SELECT * FROM "my ""eggs""" WHERE size = 9')).toEqual([[9, 'green']]);
  expect(report.warnings.map(({ code }) => code)).toEqual(['table-renamed']);
});

test('shards with the same columns make one table, named after their folder or archive', async () => {
  const files = {
    'day=1/a.csv': table(1),
    'day=2/a.csv': table(3),
    'nests.csv': 'mass,nest\n1,oak\n',
    'test/b.csv': table(5),
  };
  for (const path of [folderOf(files, 'eggs'), scratchFile(zip(files), 'eggs.zip')]) {
    const workspace = scratchWorkspace();
    const report = await workspace.add(path);
    expect(report.sources.map((source) => source.table)).toEqual(['eggs', 'eggs', 'nests', 'b']);
    expect(names(workspace)).toEqual([
      ['eggs', 4],
      ['nests', 1],
      ['b', 2],
    ]);
  }
});

test('a shard that is added to a folder later joins the others', async () => {
  const folder = folderOf({ 'b.csv': table(1), 'c.csv': table(3) });
  const workspace = scratchWorkspace();
  await workspace.add(folder);
  scratchFile(table(5), 'a.csv', folder);
  expect(await workspace.add(folder)).toMatchObject({ added: 2, duplicates: 4 });
  expect(names(workspace)).toEqual([['data', 6]]);
  await workspace.add(join(folderOf({ 'd.csv': table(7) }), 'd.csv'));
  expect(names(workspace)).toEqual([
    ['data', 6],
    ['d', 2],
  ]);
});

test('an edge list has text ids, which a number in a query still finds', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile('source,target\n1,2\n2,3\n', 'follows.csv'));
  expect(workspace.contents().tables).toEqual([
    { name: 'follows', rows: 2, columns: ['source', 'target'], kind: 'edges' },
  ]);
  expect(workspace.rows('SELECT target FROM follows WHERE source = 2')).toEqual([['3']]);
});

test('further columns of posts keep their names and values, unless SQL cannot', async () => {
  const extra = { kind: 'a', Mood: 1.5, mood: 'b', roost_key: 7, 'say "hi"': "it's\n", 'x\0y': 0 };
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([tweet(1, extra)]), { fields: Object.keys(extra) });
  await workspace.add(scratchFile([tweet(2, { MOOD: 2, late: 3 })]), { fields: ['late', 'MOOD'] });
  expect(ownColumns(workspace)).toEqual([
    'kind_2',
    'Mood',
    'mood_2',
    'file_roost_key',
    'say "hi"',
    'x y',
    'late',
  ]);
  expect(workspace.rows('SELECT * FROM posts').map((row) => row.slice(29))).toEqual([
    ['a', 1.5, 'b', 7, "it's\n", 0, null],
    [null, 2, null, null, null, null, 3],
  ]);
});

test('a file imported again with a field gains the column, once', async () => {
  const path = scratchFile([tweet(1, { place: { name: 'Ely' } })]);
  const workspace = scratchWorkspace();
  for (const options of [{}, { fields: ['place.name'] }, { fields: ['place.name'] }]) {
    await workspace.add(path, options);
  }
  expect(workspace.rows('SELECT id, "place.name" FROM posts')).toEqual([['1', 'Ely']]);
  expect(workspace.contents().sources).toHaveLength(2);
});

test('the most liked sighting gives the value of a further column', async () => {
  const seen = (likes, mood) => scratchFile([tweet(1, { favorite_count: likes, mood })]);
  const workspace = scratchWorkspace();
  await workspace.add([seen(1, 'low'), seen(3, 'high'), seen(2, 'middle')], { fields: ['mood'] });
  expect(workspace.rows('SELECT mood FROM posts')).toEqual([['high']]);
});

test('posts can have 1,500 further columns, and one more is refused', async () => {
  const fields = Array.from({ length: 1500 }, (_, index) => `f${index}`);
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([tweet(1, { f1499: 'last' })]), { fields });
  expect(workspace.rows('SELECT * FROM posts')[0].at(-1)).toBe('last');
  await expect(workspace.add(scratchFile([tweet(2)]), { fields: ['more'] })).rejects.toThrow(
    /1,500/,
  );
  expect(workspace.contents().posts).toBe(1);
});

test('each analysis is said to be possible only when the data has what it needs', async () => {
  const possible = ({ supports }) =>
    supports.filter((one) => one.possible).map(({ label }) => label);
  const steps = [
    [[tweet(1)], ['Who acts together', 'Sentiment of posts', 'Topics of posts']],
    [[retweet(2, tweet(3, { user: user(2) }))], ['Retweet network', 'Similar accounts']],
    [[tweet(4, { favorite_count: 2 })], ['What predicts likes']],
    [[tweet(5, { in_reply_to_status_id_str: '9' })], ['Thread network']],
    [
      [tweet(6, { in_reply_to_status_id_str: '3', in_reply_to_user_id_str: '2' })],
      ['Reply network'],
    ],
    [[tweet(7, { quoted_status_id_str: '99', entities: entities({ hashtags: ['a'] }) })], []],
    [[tweet(8, { quoted_status_id_str: '3' })], ['Quote network']],
    [
      [tweet(10, { entities: entities({ mentions: [2] }) })],
      ['Mention network', 'Accounts to mention'],
    ],
    [
      [tweet(11, { entities: entities({ hashtags: ['a', 'b'] }) })],
      ['Hashtag network', 'What goes together'],
    ],
    ['source,target\n1,2\n', ['Network from an edge list']],
  ];
  const workspace = scratchWorkspace();
  const expected = [];
  for (const [content, gained] of steps) {
    const report = await workspace.add(scratchFile(content));
    expected.push(...gained);
    expect(possible(report).sort()).toEqual(expected.sort());
    expect(workspace.contents().supports).toEqual(report.supports);
  }
});
