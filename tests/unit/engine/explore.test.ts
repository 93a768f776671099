import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chipsFor, conditionOf, everyoneElse } from '../../../core/contract/chips.ts';
import { timeText } from '../../../core/ml/overview/tables.ts';
import { changeWorkspace, readWorkspace } from '../../../core/store/workspace.ts';
import { engineWith } from '../../support/engine.ts';
import { ENDLESS } from '../../support/results.ts';
import { scratchFile, tweet } from '../../support/tweets.ts';
import { START, TAGS, variedPosts, WORDS } from '../../support/varied-posts.ts';

const oneOf = fc.constantFrom;
const chip = (is, fields) =>
  fc.record({ is: oneOf(is), label: oneOf(''), not: oneOf(false, false, true), ...fields });
const time = fc.nat(9 * 86_400).map((seconds) => timeText(START + seconds));
const term = fc
  .tuple(
    oneOf('', '', '', '-', 'OR '),
    fc.array(oneOf(...WORDS), { minLength: 1, maxLength: 2 }),
    fc.boolean(),
  )
  .map(
    ([before, words, isCut]) =>
      `${before}"${words.join(' ').slice(0, isCut ? 4 : 99)}"${isCut ? '*' : ''}`,
  );
const anyChip = fc.oneof(
  chip('value', { field: oneOf('lang'), value: oneOf('en', 'ja', 'EN', null) }),
  chip('value', { field: oneOf('author_id'), value: oneOf('1', '2', 3) }),
  chip('value', { field: oneOf('likes', 'author_followers'), value: oneOf(0, 3, '3', null) }),
  chip('range', { field: oneOf('likes', 'author_followers'), from: fc.nat(9), below: fc.nat(99) }),
  chip('range', {
    field: oneOf('created_at'),
    from: time,
    below: fc.oneof(time, oneOf('2020-10-25')),
  }),
  chip('hour', { weekday: fc.nat(6), hour: fc.nat(23) }),
  chip('entity', { kind: oneOf('hashtag'), value: oneOf(...TAGS, 'b') }),
  chip('entity', { kind: oneOf('mention'), value: oneOf('1', '99') }),
  chip('entity', { kind: oneOf('domain'), value: oneOf('example.org', 'b.test') }),
  chip('members', {
    of: oneOf('posts', 'accounts', 'hashtags'),
    list: oneOf('x'),
    family: oneOf('f', 'g'),
  }),
  {
    weight: 5,
    arbitrary: chip('search', {
      text: fc.array(term, { maxLength: 3 }).map((all) => all.join(' ')),
    }),
  },
  chip('sql', { where: oneOf(`lang = 'fr' OR likes > 30 -- or so`) }),
);
const anySort = fc.option(
  fc.record({ column: oneOf('likes', 'created_at', 'text', 'lang'), descending: fc.boolean() }),
);
const search = (text) => [{ is: 'search', text, label: '' }];

test('the index selects and orders the very posts that the chips’ SQL does', async () => {
  const { ask, path } = await engineWith(variedPosts(600));
  await changeWorkspace(path, (db) =>
    db.exec(
      `INSERT INTO roost_members SELECT 'x', value FROM json_each('["1","4","a","1003","9001"]')`,
    ),
  );
  const bySql = (chips, sort) => {
    const first =
      sort && `${sort.column} COLLATE NOCASE ${sort.descending ? 'DESC' : ''} NULLS LAST,`;
    const sql = `SELECT id FROM post_facts AS posts WHERE ${conditionOf(chips)} ORDER BY ${first ?? ''} roost_key`;
    return readWorkspace(path, (db) => db.prepare(sql).pluck().all());
  };
  let notEmpty = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyChip, { minLength: 1, maxLength: 3 }),
      anySort,
      async (chips, sort) => {
        const table = { kind: 'posts', chips };
        const { rows } = await ask('table.page', { table, sort, offset: 0, limit: 1000 });
        expect(rows.map(([id]) => id)).toEqual(bySql(chips, sort));
        if (rows.length > 0) notEmpty++;
        const all = bySql(chipsFor('1'), null);
        expect(rows.length + bySql(everyoneElse(chips), null).length).toBe(all.length);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
  expect(notEmpty).toBeGreaterThan(80);
}, 120_000);

test('a chart ignores its own chips, and everything else honours them', async () => {
  const posts = ['en', 'en', 'fr', 'ja'].map((lang, at) =>
    tweet(at + 1, { lang, favorite_count: at }),
  );
  const { ask } = await engineWith(posts);
  const chips = [
    { is: 'value', field: 'lang', value: 'en', label: '' },
    { is: 'range', field: 'likes', from: 1, below: 3, label: '' },
  ];
  const found = await ask('explore.dashboard', { chips, params: {}, zoom: false });
  expect(found).toMatchObject({ posts: 1, of: 4 });
  expect(found.columns[1].top).toMatchObject([
    { value: 'en', posts: 1 },
    { value: 'fr', posts: 1 },
  ]);
  expect(found.spreads[0]).toMatchObject({ count: 1, mean: 1, bins: { posts: [1, 1] } });
});

test('the indexes outlast the workspace being closed, but not its posts changing', async () => {
  const { ask, open, grant, path, home, jobs } = await engineWith([tweet(1), tweet(2)]);
  const count = async () => (await ask('selection.count', { chips: search('post') })).collected;
  const files = () => {
    const [folder] = readdirSync(join(home, '.cache')).map((name) => join(home, '.cache', name));
    return readdirSync(folder).map((name) => join(folder, name));
  };
  expect(await count()).toBe(2);
  const started = jobs.length;
  await open(path);
  expect([await count(), jobs.length]).toEqual([2, started]);

  for (const file of files()) writeFileSync(file, 'damaged');
  await open(path);
  expect(await count()).toBe(2);

  const old = files();
  await ask('workspace.import', { files: [grant(scratchFile([tweet(3)]))] });
  expect([old.length, old.filter(existsSync)]).toEqual([2, []]);
  expect(await count()).toBe(3);
  await ask('source.remove', { ids: [1] });
  const { posts } = await ask('explore.read', { chips: [], order: 'newest', offset: 0, limit: 9 });
  expect(posts.map(({ id }) => id)).toEqual(['3']);
  const page = await ask('table.page', {
    table: { kind: 'posts' },
    sort: null,
    offset: 0,
    limit: 9,
  });
  expect([page.total, page.rows[0][0]]).toEqual([1, '3']);
}, 60_000);

test('a condition without end can be cancelled, and holds nothing else up', async () => {
  const { ask } = await engineWith([tweet(1)]);
  const table = { kind: 'posts', chips: chipsFor(ENDLESS) };
  const endless = ask('table.page', { table, sort: null, offset: 0, limit: 1 });
  await expect.poll(() => endless.progress.at(-1)?.label, { timeout: 20_000 }).toMatch(/Selecting/);
  expect(await ask('selection.count', { chips: [] })).toEqual({ collected: 1, embeddedOnly: 0 });
  endless.cancel();
  await expect(endless).rejects.toThrow('Cancelled.');
  await expect(ask('selection.count', { chips: chipsFor('absent > 1') })).rejects.toThrow(
    'no such column: absent',
  );
}, 60_000);
