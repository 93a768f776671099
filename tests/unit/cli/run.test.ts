import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { buildRecipe } from '../../../cli/recipe.ts';
import { expectFailure, roost, roostJson } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import { livelyPosts } from '../../support/results.ts';
import { retweet, scratchFile, scratchFolder, tweet, user } from '../../support/tweets.ts';

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

test('--out saves every table whole, and its recipe.json replays the run byte for byte', async () => {
  const path = await workspaceOf(livelyPosts(200));
  const [first, second] = [join(scratchFolder(), 'new', 'folder'), scratchFolder()];
  const options = ['--preset', 'audience', '--set', 'seed=7', '--where', 'id + 0 < 1150'];
  const summary = await roostJson('run', path, 'likes', ...options, '--out', first);
  expect(Object.keys(summary)).toEqual([
    'analysis',
    'params',
    'metrics',
    'warnings',
    'tables',
    'seconds',
  ]);
  expect(summary).toMatchObject({ params: { seed: 7, alpha: 0.001 }, metrics: { rows: 150 } });
  expect(summary.warnings[0]).toEqual({ code: 'stopped-early', message: expect.any(String) });

  const saved = filesIn(first);
  const rowsOf = (table) => parse(saved[`${table}.csv`], { columns: true });
  expect(Object.keys(summary.tables)).toEqual(['coefficients', 'convergence', 'predictions']);
  for (const [table, rows] of Object.entries(summary.tables))
    expect(rowsOf(table)).toHaveLength(rows);
  expect(Number(rowsOf('convergence').at(-1).train_cost)).toBe(summary.metrics.trainCost);

  await roost('run', path, join(first, 'recipe.json'), '--engine', 'local', '--out', second);
  expect(filesIn(second)).toEqual(saved);
});

test('a warning goes to standard error, with options that remove it', async () => {
  const file = scratchFile(livelyPosts(200));
  const { stdout, stderr } = await roost('run', file, 'likes', '--set', 'alpha=5');
  expect(stdout).toMatch(/^Parameters[^]*Metrics[^]*predictions +200 rows\n$/);
  expect(stderr).toMatch(/^warning \[diverged\]/);
  const fix = stderr.slice(stderr.indexOf('--set')).trim().split(' ');
  expect((await roost('run', file, 'likes', ...fix)).stderr).toBe('');
});

test('tables are guarded against formulas unless --exact', async () => {
  const path = await workspaceOf([retweet(2, tweet(1, { user: user(5, { screen_name: '=A1' }) }))]);
  const nodes = async (...options) =>
    filesIn((await roost('run', path, 'network', '--out', '.', ...options)).folder)['nodes.csv'];
  expect(await nodes()).toContain(`5,'=A1,`);
  expect(await nodes('--exact')).toContain('5,=A1,');
});

test('unsuitable data or an unusable folder exits with 1, and a bad selection with 2', async () => {
  const path = await workspaceOf(livelyPosts(5));
  await expectFailure(['run', path, 'likes', '--set', 'target=replies'], 1, 'number of replies');
  await expectFailure(['run', path, 'network', '--out', path], 1, 'a file is in the way');
  await expectFailure(['run', path, 'likes', '--where', 'lnag = 1'], 2, 'no such column: lnag');
});

test.each([
  ['alpha=.5', 0.5],
  ['alpha=1e-3', 0.001],
  ['alpha=null', null],
  ['logCounts=false', false],
  ['target=retweets', 'retweets'],
  ['target="retweets"', 'retweets'],
  ['features=length, hour', ['length', 'hour']],
  ['features="length"', ['length']],
  ['features=["a,b"]', ['a,b']],
  ['features=2020', ['2020']],
  ['features=', []],
])('--set %s is read as %j', (setting, value) => {
  expect(buildRecipe('likes', { set: [setting] }).params[setting.split('=')[0]]).toEqual(value);
});

test.each([
  ['alpha', 'has no value'],
  ['sigma=', 'cannot be ""'],
  ['alpha=1e999', 'cannot be "1e999"'],
  ['rate=1', 'no parameter "rate"'],
])('--set %s is refused', (setting, words) => {
  expect(() => buildRecipe('likes', { set: [setting] })).toThrow(words);
});

test('--set overrides the preset, which overrides the recipe file', () => {
  const recipe = { analysis: 'likes', params: { seed: 1, alpha: 1, sigma: 1 }, where: 'likes > 1' };
  const file = scratchFile(`\uFEFF${JSON.stringify(recipe)}`, 'recipe.json');
  expect(buildRecipe(file, { preset: 'basic', set: ['sigma=3'] })).toMatchObject({
    params: { seed: 1, alpha: 0.01, sigma: 3 },
    where: 'likes > 1',
  });
  expect(() => buildRecipe(scratchFile('[1]', 'a.json'), {})).toThrow('is not a recipe');
});
