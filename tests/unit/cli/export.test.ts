import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TABLE_FORMATS } from '../../../core/contract/export.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { expectFailure, roost, roostJson, startRoost } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { leaksIn, readSaved, secretsIn, textOfSaved } from '../../support/exports.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';

test('run --pseudonymise leaks nothing in its tables, recipe, graph or summary', async () => {
  const [sample, out, key] = ['sample.jsonl', 'out', 'key'].map((name) =>
    join(scratchFolder(), name),
  );
  await writeSample(sample, { posts: 300, seed: 42 }, () => {});
  const records = readFileSync(sample, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { user, retweeted_status: original } = records.find((one) => one.retweeted_status);
  const graph = join(scratchFolder(), 'graph.gexf');
  const { stdout, stderr } = await roost(
    ...['run', sample, 'network', '--out', out, '--format', 'xlsx', '--graph', graph, '--key', key],
    ...['--set', `from=${user.screen_name}`, '--set', `to=${original.user.id_str}`],
    ...['--where', `author_id <> '${original.id_str}'`, '--json'],
  );
  const tables = readdirSync(out).filter((name) => name !== 'recipe.json');
  expect(tables).toContain('paths.xlsx');
  const texts = [
    ...(await Promise.all(tables.map((name) => textOfSaved(join(out, name))))),
    ...[graph, join(out, 'recipe.json')].map((path) => readFileSync(path, 'utf8')),
    stdout,
  ];
  const secrets = new Set([...secretsIn(sample), readFileSync(key, 'utf8').trim()]);
  expect(leaksIn(texts.join('\n'), secrets)).toEqual([]);
  expect(stderr).toMatch(/Made the key[^]*verbatim-text[^]*will not replay/);

  const query = `SELECT handle AS x FROM users WHERE id = '${user.id_str}'`;
  const [{ x }] = await roostJson('sql', sample, query, '--key', key);
  expect((await readSaved(join(out, 'paths.xlsx')))[1].at(-1)).toBe(x);
  expect(await roostJson('sql', sample, query, '--pseudonymise')).not.toEqual([{ x }]);
});

test.each([
  ['csv', ['9007199254740993', "'=cmd()"]],
  ['xlsx', ['9007199254740993', '=cmd()']],
  ['parquet', [9007199254740993n, '=cmd()']],
])('sql --out writes %s, as the name says', async (format, row) => {
  const path = join(scratchFolder(), `answer.${format}`);
  const source = scratchFile([tweet(1, { text: '=cmd()' })]);
  await roost('sql', source, 'SELECT 9007199254740993 AS n, text FROM posts', '--out', path);
  expect(await readSaved(path)).toEqual([['n', 'text'], row]);
});

test('a wrong call or a failing query harms no file', async () => {
  const workspace = await workspaceOf([tweet(1)]);
  const table = scratchFile('a,b\n1,2\n', 'table.csv');
  const sql = (...flags) => ['sql', workspace, 'SELECT 1', ...flags];
  await Promise.all([
    expectFailure(sql('--format', 'xlsx'), 2, 'Add --out'),
    expectFailure(sql('--out', 'answer.txt'), 2, 'which format'),
    expectFailure(sql('--out', workspace, '--format', 'csv'), 1, 'would destroy it'),
    expectFailure(sql('--key', table), 1, 'is not a key'),
    expectFailure(['sql', table, 'SELECT 1', '--out', table], 2, 'being queried'),
    expectFailure(['sql', workspace, `SELECT json(text) FROM posts`, '--out', table], 1, 'JSON'),
  ]);
  expect(readFileSync(table, 'utf8')).toBe('a,b\n1,2\n');
});

test.skipIf(process.platform === 'win32').each(TABLE_FORMATS)(
  'Ctrl-C while %s is written leaves the earlier file alone',
  async (format) => {
    const folder = scratchFolder();
    const path = join(folder, `answer.${format}`);
    writeFileSync(path, 'earlier');
    const long =
      'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 400000) ' +
      'SELECT i, i / 7.0, i / 3.0 FROM n';
    const { child, ended } = startRoost('sql', scratchFile([tweet(1)]), long, '--out', path);
    await expect.poll(() => readdirSync(folder).length, { interval: 5, timeout: 60_000 }).toBe(2);
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
    expect([readdirSync(folder).length, readFileSync(path, 'utf8')]).toEqual([1, 'earlier']);
  },
);
