import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectFailure, roost, roostJson, startRoost } from '../../support/command-line.ts';
import { jsonLines, scratchFile, scratchFolder, tweet, user } from '../../support/tweets.ts';

const newWorkspace = () => join(scratchFolder(), 'study.roost');

test('each choice of the preview has a switch', async () => {
  const text = 'caf\xe9|03/04/2021 12:00|7|x\nth\xe9|05/06/2021 12:00|8|y\n';
  const file = scratchFile(Buffer.from(text, 'latin1'), 'odd.txt');
  const workspace = newWorkspace();
  const [{ layout }] = await roostJson('import', workspace, file, '--preview', '--no-header');
  expect(existsSync(workspace)).toBe(false);
  const [words, time, likes] = layout.columns;
  await roost(
    ...['import', workspace, file, '--as', 'posts', '--no-header', '--separator', '|'],
    ...['--encoding', 'windows-1252', '--date-order', 'day-first', '--time-zone', 'Asia/Tokyo'],
    ...['--map', `text=${words}`, '--map', `created_at=${time}`, '--map', `likes=${likes}`],
  );
  expect(
    await roostJson('sql', workspace, 'SELECT text, created_at, likes FROM posts ORDER BY 3'),
  ).toEqual([
    { text: 'café', created_at: '2021-04-03T03:00:00Z', likes: 7 },
    { text: 'thé', created_at: '2021-06-05T03:00:00Z', likes: 8 },
  ]);
});

test('a JSON path becomes a column, and a table takes its given name', async () => {
  const workspace = newWorkspace();
  const posts = scratchFile([tweet(1, { user: user(1, { location: 'Cork' }) })]);
  await roost('import', workspace, posts, '--field', 'user.location');
  await roost(
    'import',
    workspace,
    scratchFile('city,people\nCork,224004\n', 'x.csv'),
    '--as',
    'table',
    '--name',
    'towns',
  );
  const query = 'SELECT people FROM posts JOIN towns ON city = "user.location"';
  expect(await roostJson('sql', workspace, query)).toEqual([{ people: 224004 }]);
});

test('a mapping to no field or no column is a wrong call, and makes no workspace', async () => {
  const [workspace, file] = [newWorkspace(), scratchFile('id,text\n1,Hello there\n', 'a.csv')];
  await expectFailure(['import', workspace, file, '--map', 'words=text'], 2, 'FIELD=COLUMN');
  await expectFailure(['import', workspace, file, '--map', 'text=body'], 2, 'body');
  await expectFailure(
    ['import', workspace, file, '--time-zone', 'Mars/Olympus'],
    2,
    'Mars/Olympus',
  );
  expect(existsSync(workspace)).toBe(false);
});

test('a source is removed by its name, and what another also holds stays', async () => {
  const workspace = newWorkspace();
  const files = [
    scratchFile([tweet(1), tweet(2)], 'a.jsonl'),
    scratchFile([tweet(2), tweet(3)], 'b.jsonl'),
  ];
  await roost('import', workspace, ...files);
  await expectFailure(['sources', workspace, '--remove', 'c.jsonl'], 2, 'no source "c.jsonl"');
  expect(await roostJson('sources', workspace, '--remove', 'a.jsonl')).toMatchObject([
    { file: 'b.jsonl' },
  ]);
  expect(await roostJson('sql', workspace, 'SELECT id FROM posts ORDER BY 1')).toEqual([
    { id: '2' },
    { id: '3' },
  ]);
});

test('--follow adds what is appended, until it is stopped', async () => {
  const [workspace, file] = [newWorkspace(), scratchFile([tweet(1)])];
  const { child, output, ended } = startRoost('import', workspace, file, '--follow');
  const said = () => expect.poll(() => output.stderr, { timeout: 60_000 });
  await said().toContain('Following');
  appendFileSync(file, jsonLines([tweet(2), tweet(3)]));
  await said().toContain('2 added');
  child.kill('SIGINT');
  await ended;
  expect(await roostJson('sql', workspace, 'SELECT count(*) AS n FROM posts')).toEqual([{ n: 3 }]);
});
