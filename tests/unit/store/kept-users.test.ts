import { expect, test } from 'vitest';
import { dropKept, keepColumns } from '../../../core/store/kept-columns.ts';
import { removeSources } from '../../../core/store/remove-sources.ts';
import { keptChecksums } from '../../../core/store/stamps.ts';
import { changeWorkspace, readWorkspace } from '../../../core/store/workspace.ts';
import { scratchFile, tweet, user } from '../../support/tweets.ts';
import { quiet, scratchWorkspace } from '../../support/workspace.ts';

const keep = ({ path }, table, name, keys, values) =>
  changeWorkspace(path, (db) =>
    keepColumns(db, name, { table, keys, columns: [{ name: '', values }] }),
  );

/** Post 1 is by account 2 and post 2 by account 1, so that ids of the two kinds can be confused. */
async function twoFiles() {
  const workspace = scratchWorkspace();
  await workspace.add([1, 2].map((id) => scratchFile([tweet(id, { user: user(3 - id) })])));
  return workspace;
}

test('a column of the users is seen on their posts, and goes with its accounts', async () => {
  const workspace = await twoFiles();
  await keep(workspace, 'users', 'side', ['1', '2', '9'], ['left', 'right', 'nobody']);
  const sides = () => workspace.rows('SELECT author_side FROM posts ORDER BY id').flat();
  expect(sides()).toEqual(['right', 'left']);
  await removeSources(workspace.path, [2], quiet);
  expect(workspace.rows('SELECT id, side FROM users')).toEqual([['2', 'right']]);
  expect(workspace.rows('SELECT value FROM roost_kept_values')).toEqual([['right']]);
  await removeSources(workspace.path, [1], quiet);
  expect(sides).toThrow('no such column');
  expect(workspace.rows('SELECT * FROM roost_kept_checksums')).toEqual([]);
});

test('it takes no name that users or posts have, and gives way to a file’s', async () => {
  const workspace = await twoFiles();
  const before = workspace.everything();
  for (const name of ['Handle', 'geo_enabled']) {
    await expect(keep(workspace, 'users', name, ['1'], [1])).rejects.toThrow('already has');
  }
  await keep(workspace, 'users', 'side', ['1'], ['left']);
  await changeWorkspace(workspace.path, (db) => dropKept(db, 'users', 'side'));
  expect(workspace.everything()).toEqual(before);

  await keep(workspace, 'users', 'side', ['1'], ['left']);
  await workspace.add(scratchFile('id,text,author_side\n3,Hi,up\n', 'more.csv'), [{ as: 'posts' }]);
  expect(
    workspace.rows('SELECT author_side, author_side_2 FROM posts WHERE id > 1 ORDER BY id'),
  ).toEqual([
    [null, 'left'],
    ['up', null],
  ]);
});

test.each(['posts', 'users', 'pairs'])(
  'a checksum in %s follows the values alone',
  async (table) => {
    const workspace = await twoFiles();
    await workspace.add(scratchFile('a,b\n1,2\n3,4\n', 'pairs.csv'));
    const checksumOf = async (keys, values) => {
      await keep(workspace, table, 'x', keys, values);
      return readWorkspace(workspace.path, keptChecksums)[0].checksum;
    };
    const first = await checksumOf(['1', '2'], ['a', 'b']);
    expect(first).toMatch(/^[0-9a-f]{32}$/);
    expect(await checksumOf(['1', '2'], ['b', 'a'])).not.toBe(first);
    expect(await checksumOf(['2', '1'], ['b', 'a'])).toBe(first);
    await changeWorkspace(workspace.path, (db) => dropKept(db, table, 'x'));
    expect(workspace.rows('SELECT * FROM roost_kept_checksums')).toEqual([]);
  },
);
