import { expect, test } from 'vitest';
import { entitiesIn } from '../../../../core/contract/text-entities.ts';
import { scratchFile } from '../../../support/tweets.ts';
import { scratchWorkspace } from '../../../support/workspace.ts';

/** Imports three posts with these further columns, and selects from them in order. */
async function selected(header, cells, columns) {
  const rows = cells.map((more, at) => `user${at},Post number ${at},${more}`);
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([`username,tweet,${header}`, ...rows].join('\n')));
  return workspace.rows(`SELECT ${columns} FROM posts ORDER BY text`).flat();
}

test.for([
  ['Tweet Type', ['Retweet', 'Reply', 'QUOTE_TWEET']],
  ['is_retweet,is_reply,is_quote', ['t,f,t', 'f,t,t', 'f,f,t']],
])('%s gives the kind, with no reference', async ([header, cells]) => {
  expect(await selected(header, cells, 'kind')).toEqual(['retweet', 'reply', 'quote']);
});

test('a column named retweet is a flag or a count, by its values and its neighbours', async () => {
  const both = 'kind, retweets';
  expect(await selected('retweet', ['0', '1'], both)).toEqual(['post', null, 'retweet', null]);
  expect(await selected('retweet', ['0', '1', '7'], 'retweets')).toEqual([0, 1, 7]);
  expect(await selected('retweet,like', ['0,4', '1,9'], both)).toEqual(['post', 0, 'post', 1]);
});

test('beside a profile’s counts, favourites_count is the author’s', async () => {
  const columns = 'likes, author_favourites';
  expect(await selected('favourites_count,followers_count', ['50,1'], columns)).toEqual([null, 50]);
  expect(await selected('favourites_count', ['50'], columns)).toEqual([50, null]);
});

test.for([
  ['created_at,tweet_time', '2009-01-01 00:00:00,2021-03-04 15:00:00'],
  ['created_at,tweet_date', '2021-03-04 15:00:00,2021-03-04'],
  ['date,timezone', '2021-03-04 10:00:00,America/New_York'],
])('%s gives the post’s own instant', async ([header, cells]) => {
  expect(await selected(header, [cells], 'created_at')).toEqual(['2021-03-04T15:00:00Z']);
});

test.for([
  ['NetworkX', "1 2 {'weight': 3, 'sort': 'a b'}\n2 3 {}\n3 1 {'weight': 0.5}\n"],
  [
    'Matrix Market',
    '%%MatrixMarket matrix coordinate real general\n% Note\n3 3 3\n1 2 3\n2 3 1\n3 1 0.5\n',
  ],
])('an edge list of %s is read', async ([, text]) => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile(text, 'ties.txt'));
  expect(workspace.rows('SELECT * FROM ties')).toEqual([
    ['1', '2', 3],
    ['2', '3', 1],
    ['3', '1', 0.5],
  ]);
});

test('a link keeps a bracket that it opened, and not the sentence’s', () => {
  const { links } = entitiesIn('See https://example.org/Swift_(bird). (Or https://example.org/a)');
  expect(links).toEqual(['https://example.org/Swift_(bird)', 'https://example.org/a']);
});
