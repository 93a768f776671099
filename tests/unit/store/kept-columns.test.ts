import { expect, test } from 'vitest';
import { dropKept, keepColumns } from '../../../core/store/kept-columns.ts';
import { writeLabel } from '../../../core/store/labels.ts';
import { MIGRATIONS } from '../../../core/store/migrations/index.ts';
import { removeSources } from '../../../core/store/remove-sources.ts';
import { TableWriter } from '../../../core/store/table-writer.ts';
import { changeWorkspace } from '../../../core/store/workspace.ts';
import { scratchFile, tweet } from '../../support/tweets.ts';
import { quiet, scratchWorkspace } from '../../support/workspace.ts';

const keep = ({ path }, table, name, keys, values) => {
  const columns = [
    { name: '', values },
    { name: '_confidence', values: keys.map(() => 0.5) },
  ];
  return changeWorkspace(path, (db) => keepColumns(db, name, { table, keys, columns }));
};
const LEFT_OVER = 'SELECT name FROM roost_kept UNION ALL SELECT post_id FROM roost_kept_values';

test('a column of the posts outlives imports, and goes with its posts', async () => {
  const workspace = scratchWorkspace();
  await workspace.add([scratchFile([tweet(1)]), scratchFile([tweet(2)])]);
  await keep(workspace, 'posts', 'my "mood"', ['1', '2', '9'], ['glad', 7, 'nobody']);
  await changeWorkspace(workspace.path, (db) => writeLabel(db, '2', 'sad'));
  await workspace.add(scratchFile([tweet(1, { favorite_count: 5 }), tweet(3)]));
  const moods = () => workspace.rows('SELECT id, "my ""mood""" FROM posts ORDER BY id');
  expect(moods()).toEqual([
    ['1', 'glad'],
    ['2', 7],
    ['3', null],
  ]);
  expect(workspace.rows('SELECT * FROM labels')).toEqual([['2', 'sad']]);

  await removeSources(workspace.path, [1, 2], quiet);
  expect(moods()).toEqual([
    ['1', 'glad'],
    ['3', null],
  ]);
  expect(workspace.rows('SELECT DISTINCT post_id FROM roost_kept_values')).toEqual([['1']]);
  expect(workspace.rows('SELECT * FROM labels')).toEqual([]);
  await removeSources(workspace.path, [3], quiet);
  expect(workspace.rows(LEFT_OVER)).toEqual([]);
  expect(moods).toThrow('no such column');
});

test('keeping again replaces, dropping restores, and a file’s column is never touched', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([tweet(1), tweet(2)]));
  const before = workspace.everything();
  await keep(workspace, 'posts', 'mood', ['1'], ['glad']);
  await keep(workspace, 'posts', 'MOOD', ['2'], ['sad']);
  expect(workspace.rows('SELECT mood FROM posts ORDER BY id')).toEqual([[null], ['sad']]);
  await expect(keep(workspace, 'posts', 'Likes', ['1'], [1])).rejects.toThrow('already has');
  await expect(keep(workspace, 'posts', 'roost_key', ['1'], [1])).rejects.toThrow(
    'cannot be named',
  );
  const drop = (name) => changeWorkspace(workspace.path, (db) => dropKept(db, 'posts', name));
  await expect(drop('likes')).rejects.toThrow('no kept column');
  await drop('mood');
  expect(workspace.everything()).toEqual(before);
  expect(workspace.rows(LEFT_OVER)).toEqual([]);
});

test('a file that brings a column of the same name gets the name', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([tweet(1)]));
  await keep(workspace, 'posts', 'mood', ['1'], ['glad']);
  await workspace.add(scratchFile('id,text,mood\n2,Hello,calm\n', 'more.csv'), [{ as: 'posts' }]);
  expect(workspace.rows('SELECT mood, mood_2 FROM posts ORDER BY id')).toEqual([
    [null, 'glad'],
    ['calm', null],
  ]);
});

test('a column of a table outlives more rows and the removal of others', async () => {
  const workspace = scratchWorkspace();
  const add = (row) =>
    workspace.add(scratchFile([row], 'birds.jsonl'), [{ as: 'table', name: 'birds' }]);
  await add({ span: 1, depth: 2 });
  await add({ span: 3, depth: 4 });
  await keep(workspace, 'birds', 'kind', [1, 2], ['duck', 'goose']);
  await add({ span: 5, depth: 6 });
  // A JSON file can show a new key long after its first records.
  await changeWorkspace(workspace.path, (db) => {
    const writer = new TableWriter(db, 3, 'birds');
    ['span', 'depth', 'kind'].forEach((name) => writer.addColumn(name));
    writer.add([7, 8, 'swan']);
    writer.finish();
  });
  await removeSources(workspace.path, [1], quiet);
  expect(workspace.rows('SELECT span, kind, kind_2, kind_confidence FROM birds')).toEqual([
    [3, null, 'goose', 0.5],
    [5, null, null, null],
    [7, 'swan', null, null],
  ]);
  await removeSources(workspace.path, [2], quiet);
  expect(workspace.contents().tables[0].columns).toEqual(['span', 'depth', 'kind']);
  expect(workspace.rows(LEFT_OVER)).toEqual([]);
});

/** Takes a workspace back to what version 2 wrote, by dropping what the later migrations made. */
const asVersion2 = ({ path }, more = '') =>
  changeWorkspace(path, (db) => {
    const later = MIGRATIONS.slice(2).join('');
    for (const [, kind, name] of later.matchAll(/CREATE (TABLE|VIEW) (?:IF NOT EXISTS )?(\w+)/g)) {
      db.exec(`DROP ${kind} IF EXISTS ${name}`);
    }
    db.exec(`PRAGMA user_version = 2; ${more}`);
  });

test('a version 2 workspace opens whole', async () => {
  const workspace = scratchWorkspace();
  await workspace.add([scratchFile([tweet(1), tweet(2)]), scratchFile('a,b\n1,2\n', 'pairs.csv')]);
  const before = workspace.everything();
  await asVersion2(workspace);
  expect(workspace.everything()).toEqual(before);
  expect(workspace.rows('PRAGMA user_version')[0][0]).toBeGreaterThanOrEqual(3);
});

test('its table named labels keeps the name, until it is removed', async () => {
  const workspace = scratchWorkspace();
  await workspace.add([scratchFile('a,b\n1,2\n', 'pairs.csv'), scratchFile([tweet(1)])]);
  const { id } = workspace.contents().sources.find(({ table }) => table === 'pairs');
  await asVersion2(
    workspace,
    `ALTER TABLE pairs RENAME TO Labels; UPDATE roost_sources SET "table" = 'Labels' WHERE id = ${id}`,
  );
  await changeWorkspace(workspace.path, (db) => writeLabel(db, '1', 'glad'));
  expect(workspace.rows('SELECT * FROM labels')).toEqual([[1, 2]]);
  await removeSources(workspace.path, [id], quiet);
  expect(workspace.rows('SELECT * FROM labels')).toEqual([['1', 'glad']]);
});
