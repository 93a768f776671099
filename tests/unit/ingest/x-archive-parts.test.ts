import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tar, zip } from '../../support/archives.ts';
import { scratchFile } from '../../support/tweets.ts';
import { folderOf, scratchWorkspace } from '../../support/workspace.ts';

const part = (name, value, number = 0) =>
  `window.YTD.${name}.part${number} = ${JSON.stringify(value, null, 2)}`;
const post = (id) => ({
  tweet: { id_str: id, full_text: `Post ${id}`, favorite_count: '1', entities: {} },
});
const archiveOf = (accountId, username, root = '') => ({
  [`${root}Your archive.html`]: '<!DOCTYPE html><html></html>',
  [`${root}assets/js/main.js`]: 'var a=1,b=2;\nvar c=3,d=4;\n',
  [`${root}data/tweets.js`]: part('tweets', [post(`${accountId}1`)]),
  [`${root}data/tweets-part1.js`]: part('tweets', [post(`${accountId}2`)], 1),
  [`${root}data/account.js`]: part('account', [{ account: { accountId, username } }]),
  [`${root}data/like.js`]: part('like', [{ like: { tweetId: '5', fullText: 'Liked' } }]),
  [`${root}data/direct-messages.js`]: part('direct_messages', [{ dmConversation: {} }]),
});
const ARCHIVE = archiveOf('7', 'wren');
const AUTHORS = 'SELECT id, author_id, author_handle FROM posts ORDER BY id';
const WRENS = [
  ['71', '7', 'wren'],
  ['72', '7', 'wren'],
];

test.for([
  ['a ZIP', () => scratchFile(zip(ARCHIVE))],
  ['a tar in which the account comes after the posts', () => scratchFile(tar(ARCHIVE))],
  ['a folder', () => folderOf(ARCHIVE)],
])('%s gives the posts their author, and makes no table', async ([, write]) => {
  const workspace = scratchWorkspace();
  await workspace.add(write());
  expect(workspace.rows(AUTHORS)).toEqual(WRENS);
  expect(workspace.contents().tables).toEqual([]);
  expect(await workspace.add(write())).toMatchObject({ added: 0, duplicates: 2 });
  expect(workspace.contents().sources).toHaveLength(2);
});

test('parts that are named one by one find the account beside them', async () => {
  const data = join(folderOf(ARCHIVE), 'data');
  const workspace = scratchWorkspace();
  await expect(workspace.add(join(data, 'like.js'))).rejects.toThrow(/part of an X archive/);
  await workspace.add(['like.js', 'tweets-part1.js', 'tweets.js'].map((name) => join(data, name)));
  expect(workspace.rows(AUTHORS)).toEqual(WRENS);
});

test('two archives in one ZIP each keep their own author', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(
    scratchFile(zip({ ...archiveOf('7', 'wren', 'a/'), ...archiveOf('8', 'rook', 'b/') })),
  );
  expect(workspace.rows(AUTHORS)).toEqual([...WRENS, ['81', '8', 'rook'], ['82', '8', 'rook']]);
});

test('posts with no account beside them are kept, with no author', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile(zip({ 'tweets.js': ARCHIVE['data/tweets.js'] })));
  expect(workspace.rows(AUTHORS)).toEqual([['71', null, null]]);
});

test.for([zip, tar, folderOf])('a long post gets its whole text from its note', async (pack) => {
  const created_at = 'Thu Mar 04 10:00:00 +0000 2021';
  const cut = (id, full_text) => ({ tweet: { ...post(id).tweet, full_text, created_at } });
  const text = 'Swifts & swallows are back, and the martins too #birds https://t.co/b';
  const core = { text, urls: [{ expandedUrl: 'https://example.org/birds' }] };
  const packed = pack({
    'data/tweets.js': part('tweets', [
      cut('1', '@lark Swifts &amp; swallows are… https://t.co/a'),
      cut('2', 'Rain'),
    ]),
    'data/account.js': ARCHIVE['data/account.js'],
    'data/note-tweet.js': part('note_tweet', [
      { noteTweet: { createdAt: '2021-03-04T10:00:00.000Z', core } },
    ]),
  });
  const workspace = scratchWorkspace();
  const report = await workspace.add(typeof packed === 'string' ? packed : scratchFile(packed));
  expect(report.warnings).toEqual([]);
  expect(workspace.rows('SELECT text FROM posts ORDER BY id')).toEqual([
    [`@lark ${text}`],
    ['Rain'],
  ]);
  expect(workspace.rows('SELECT tag, url FROM hashtags JOIN links USING (post_id)')).toEqual([
    ['birds', 'https://example.org/birds'],
  ]);
});
