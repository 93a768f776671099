import { expect, test } from 'vitest';
import { entities, scratchFile, tweet, user } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';

const BY_HANDLE = {
  content: 'key,who,body,to\n101,Wren,RT @ROOK: Dawn,\n102,rook,Hello @wren and @jay,wren\n',
  options: {
    as: 'posts',
    map: { id: 'key', author_handle: 'who', text: 'body', reply_to_handle: 'to' },
  },
};
const by = (id, screen_name, post = id) => ({
  content: [tweet(post, { user: user(id, { screen_name }) })],
});

async function workspaceOf(...files) {
  const workspace = scratchWorkspace();
  for (const { content, options } of files) await workspace.add(scratchFile(content), options);
  return workspace;
}

const accounts = (workspace) =>
  workspace.rows(
    `SELECT kind, retweet_of, author_id, roost_retweeted_user_id, reply_to_user_id
     FROM post_facts WHERE id IN ('101', '102') ORDER BY id`,
  );
const mentioned = (workspace) =>
  workspace.rows(`SELECT user_id FROM mentions WHERE post_id = '102'`).flat();

test('accounts known only by handle have one generated id, in whatever role', async () => {
  const workspace = await workspaceOf(BY_HANDLE);
  expect(accounts(workspace)).toEqual([
    ['retweet', null, '@wren', '@rook', null],
    [expect.any(String), null, '@rook', null, '@wren'],
  ]);
  expect(mentioned(workspace)).toEqual(['@wren', '@jay']);
});

test('they take the real id that any file shows, whichever came first', async () => {
  for (const files of [
    [BY_HANDLE, by(5, 'WREN')],
    [by(5, 'WREN'), BY_HANDLE],
  ]) {
    const workspace = await workspaceOf(...files);
    expect(accounts(workspace).map((row) => row.slice(2))).toEqual([
      ['5', '@rook', null],
      ['@rook', null, '5'],
    ]);
    expect(mentioned(workspace)).toEqual(['5', '@jay']);
    expect(workspace.rows(`SELECT id, followers FROM users WHERE handle LIKE 'wren'`)).toEqual([
      ['5', 10],
    ]);
  }
});

test('a mention with an id shows it too, and the account keeps its profile', async () => {
  const list = { ...entities(), user_mentions: [{ id_str: '6', screen_name: 'Rook' }] };
  const workspace = await workspaceOf(BY_HANDLE, { content: [tweet(1, { entities: list })] });
  expect(accounts(workspace)[0][3]).toBe('6');
  expect(workspace.rows(`SELECT id FROM users WHERE handle LIKE 'rook'`)).toEqual([['6']]);
});

test('a handle that an account has since given up still finds it', async () => {
  const workspace = await workspaceOf(by(5, 'wren', 1), by(5, 'renamed', 2), BY_HANDLE);
  expect(accounts(workspace)[0][2]).toBe('5');
});

test('a handle that turns out to have had two owners is left as a handle', async () => {
  const workspace = await workspaceOf(by(5, 'wren'), BY_HANDLE, by(6, 'wren'));
  expect(accounts(workspace)[0][2]).toBe('@wren');
  expect(
    workspace.rows(`SELECT id FROM users WHERE handle LIKE 'wren' ORDER BY id`).flat(),
  ).toEqual(['5', '6', '@wren']);
});
