import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { keepColumns } from '../../../core/store/kept-columns.ts';
import { analyse, codesOf, column, expectClose } from '../../support/results.ts';
import { imported, retweet, tweet } from '../../support/tweets.ts';
import { variedPosts } from '../../support/varied-posts.ts';

test.each([
  [null, 'collected'],
  [`lang = 'en'`, 'collected'],
  [`likes > 5`, 'all'],
])('every table under %s, of %s posts, is what SQL counts', async (where, rows) => {
  const { db } = await imported(variedPosts(600));
  db.exec(`CREATE TEMP VIEW chosen AS SELECT * FROM posts
    WHERE (${where ?? 1}) AND ${rows === 'all' ? 1 : 'collected'}`);
  const sql = (text) => db.prepare(text).raw().all();
  const { tables, metrics } = analyse(db, 'overview', { rows, top: 3 }, where);
  const table = (name) => [...rowsOf(tables[name])];
  const top = (cells, from = 'chosen') =>
    sql(`SELECT ${cells}, count(DISTINCT id) AS n FROM ${from}
      WHERE ${cells.split(',')[0]} NOT NULL GROUP BY 1 ORDER BY n DESC, 1 LIMIT 3`);
  const joined = (view) => `${view} JOIN chosen ON id = post_id`;

  expect([[metrics.posts, metrics.accounts]]).toEqual(
    sql('SELECT count(*), count(DISTINCT author_id) FROM chosen'),
  );
  expect(table('kinds')).toEqual(top('kind'));
  expect(table('languages')).toEqual(top('lang'));
  expect(table('clients')).toEqual(top('client'));
  expect(table('accounts')).toEqual(top('author_id, author_handle'));
  expect(table('hashtags')).toEqual(top('tag', joined('hashtags')));
  expect(table('mentions')).toEqual(top('user_id, handle', joined('mentions')));
  expect(table('domains')).toEqual(top('domain(url)', joined('links')));
  expect(table('volume').filter((row) => row[2] > 0)).toEqual(
    sql(`SELECT date(created_at) || 'T00:00:00Z', kind, count(*) FROM chosen
      WHERE created_at NOT NULL GROUP BY 1, 2`),
  );
  expect(column(tables.hours, 'posts').flatMap((n, at) => (n > 0 ? [[at, n]] : []))).toEqual(
    sql(`SELECT 24 * (strftime('%u', created_at) - 1) + strftime('%H', created_at), count(*)
      FROM chosen WHERE created_at NOT NULL GROUP BY 1`),
  );
  for (const x of ['likes', 'author_followers']) {
    const [expected] = sql(`SELECT count(${x}), count(*) - count(${x}), min(${x}), max(${x}),
      median(${x}), avg(${x}),
      sqrt((total(${x} * ${x}) - count(${x}) * pow(avg(${x}), 2)) / (count(${x}) - 1)) FROM chosen`);
    expectClose(
      table('fields')
        .find(([field]) => field === x)
        .slice(1),
      expected,
    );
  }
});

test('a stream’s top posts are the originals of its retweets, and it says where the likes are', async () => {
  const [quiet, loud] = [tweet(1, { favorite_count: 2 }), tweet(2, { favorite_count: 90 })];
  const { db } = await imported([retweet(3, quiet), retweet(4, quiet), retweet(5, loud), tweet(6)]);
  const best = (rankPostsBy, where) => {
    const posts = analyse(db, 'overview', { rankPostsBy }, where).tables.top_posts;
    return [column(posts, 'id'), column(posts, 'shares')];
  };
  expect(best('likes')).toEqual([
    ['2', '1'],
    [1, 2],
  ]);
  expect(best('shares')).toEqual([
    ['1', '2'],
    [2, 1],
  ]);
  expect(best('likes', `id = '4'`)).toEqual([['1'], [1]]);
  expect(codesOf(analyse(db, 'overview'))).toEqual(['counts-at-birth']);
  expect(codesOf(analyse(db, 'overview', { rows: 'all' }))).toEqual([]);
});

test('a kept column is counted, and can colour the volume', async () => {
  const { db } = await imported([1, 2, 3].map((id) => tweet(id)));
  keepColumns(db, 'mood', {
    table: 'posts',
    keys: ['1', '3'],
    columns: [{ name: '', values: ['glad', 'glad'] }],
  });
  const { tables } = analyse(db, 'overview', { colour: 'mood' });
  expect([...rowsOf(tables.volume)]).toEqual([
    ['2020-10-25T13:00:00Z', 'glad', 2],
    ['2020-10-25T13:00:00Z', null, 1],
  ]);
  expect([...rowsOf(tables.categories)]).toContainEqual(['mood', 'glad', 2]);
  expect(() => analyse(db, 'overview', { colour: 'text' })).toThrow('no column "text"');
});
