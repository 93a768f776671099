import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { runQuery } from '../../../core/store/queries/user-query.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import { expectFailure, roost, roostJson } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { scratchFile, tweet } from '../../support/tweets.ts';

const ID = '1320000000000000001';
const POSTS = [tweet(ID, { text: '=1+1, "two"' })];

test('a data file or folder is queried as CSV, guarded unless --exact, and nothing is left', async () => {
  const file = scratchFile(POSTS);
  const query = 'SELECT CAST(id AS INTEGER) AS n, text, replies FROM posts';
  const { stdout, stderr, folder } = await roost('sql', file, query);
  expect([stdout, stderr]).toEqual([`n,text,replies\r\n${ID},"'=1+1, ""two""",\r\n`, '']);
  expect([readdirSync(folder), readdirSync(dirname(file))]).toEqual([[], ['posts.jsonl']]);
  expect((await roost('sql', dirname(file), query, '--exact')).stdout).toContain(',"=1+1');
});

test('a query may open with a comment', async () => {
  const path = await workspaceOf(POSTS);
  expect(await roostJson('sql', path, '-- One.\nSELECT 1 AS n')).toEqual([{ n: 1 }]);
});

test('JSON loses no digit and no column', async () => {
  const path = await workspaceOf(POSTS);
  const query = `SELECT id, id + 1 AS id, 7 AS n, 0.1 + 0.2 AS x, 1e999 AS far, x'ff' AS bytes, replies FROM posts`;
  expect(await roostJson('sql', path, query)).toEqual([
    {
      id: ID,
      'id:1': '1320000000000000002',
      n: 7,
      x: 0.1 + 0.2,
      far: 'Infinity',
      bytes: 'ff',
      replies: null,
    },
  ]);
  expect(await roostJson('sql', path, 'SELECT id FROM posts WHERE 0')).toEqual([]);
});

test('a query that fails, or that would write, exits with 1', async () => {
  const path = await workspaceOf(POSTS);
  await expectFailure(['sql', path, 'SELECT * FROM tweets'], 1, 'over posts, users');
  await expectFailure(['sql', path, 'DELETE FROM roost_posts'], 1, 'read-only');
});

test('no statement changes the workspace or makes a file, even on a connection that may write', async () => {
  const path = await workspaceOf(POSTS);
  const before = readFileSync(path);
  const other = join(dirname(path), 'other.sqlite');
  for (const sql of [
    'DELETE FROM roost_posts RETURNING id',
    'WITH one AS (SELECT 1) UPDATE roost_posts SET likes = 9',
    'SELECT 1; DROP VIEW posts',
    'PRAGMA user_version = 9',
    'PRAGMA journal_mode = DELETE',
    `VACUUM INTO '${other}'`,
    `ATTACH '${other}' AS other`,
    '',
  ]) {
    const db = openWorkspace(path, 'write');
    expect(() => [...runQuery(db, sql).rows], sql).toThrow(
      expect.objectContaining({ code: 'input' }),
    );
    db.close();
  }
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['study.roost']);
});
