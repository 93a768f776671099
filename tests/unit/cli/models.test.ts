import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { expectFailure, roost, roostJson, startRoost } from '../../support/command-line.ts';
import { workspaceOf } from '../../support/engine.ts';
import {
  assemble,
  birds,
  csvOf,
  endlessStages,
  evenPosts,
  LIKING,
  SORTING,
  STICKY,
} from '../../support/pipelines.ts';
import { expectClose } from '../../support/results.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';

const set = (name, value) => ['--set', `${name}=${JSON.stringify(value)}`];

test('a model is saved by name, scores another selection, and is removed', async () => {
  const path = await workspaceOf(evenPosts(1, 40));
  await roost(
    'run',
    path,
    'pipeline',
    ...set('stages', LIKING),
    '--where',
    'likes < 15',
    '--save-model',
    'mine',
  );
  await roost(
    'run',
    path,
    'score',
    '--set',
    'model=mine',
    '--where',
    'likes = 19',
    '--keep',
    'guess',
  );
  expectClose(
    scratchWorkspace(path).rows('SELECT guess FROM posts WHERE guess').flat(),
    [19, 19, 19, 19],
  );
  expect((await roost('models', path)).stdout).toMatch(/^mine +pipeline +author_followers/);
  expect(await roostJson('models', path, '--remove', 'mine')).toEqual([]);
});

test('a model file scores a table of a workspace, and leaves no model in it', async () => {
  const data = scratchFile(csvOf(birds(100)), 'birds.csv');
  const file = join(scratchFolder(), 'sorter.json');
  await roost('run', data, 'pipeline', ...set('stages', SORTING), '--save-model', file);
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile('span,depth\n0.5,4.5\n9.5,0.5\n', 'new.csv'), [
    { as: 'table', name: 'seen' },
  ]);
  await roost('run', workspace.path, 'score', '--set', `model=${file}`, '--keep', 'kind');
  expect(workspace.rows('SELECT kind, kind_confidence > 0.9 FROM seen')).toEqual([
    ['duck', 1],
    ['goose', 1],
  ]);
  expect(workspace.rows('SELECT * FROM roost_models')).toEqual([]);
});

test('wrong calls say what to do', async () => {
  const data = scratchFile([tweet(1)]);
  await expectFailure(['run', data, 'pipeline', '--keep', 'x'], 2, 'roost import');
  await expectFailure(
    ['run', data, 'score', '--set', `model=${data}`],
    1,
    'not a whole Roost model',
  );
});

test('the stages are listed with the pipeline', async () => {
  expect((await roost('analyses', 'pipeline')).stdout).toMatch(/HashingTF: .*\n.*numFeatures/);
});

test.skipIf(process.platform === 'win32').each([
  ['pattern', 1],
  ['expression', 2],
])('Ctrl-C ends an endless %s on %i threads', async (kind, parallelism) => {
  const posts = Array.from({ length: 30 }, (_, at) => tweet(at + 1, { text: STICKY + at }));
  const stages = [endlessStages('text')[kind], assemble('found'), LIKING[1]];
  const grid = [{ stage: 0, param: 'outputCol', values: ['found'] }];
  const settings = [
    ...set('stages', stages),
    ...set('grid', grid),
    ...set('parallelism', parallelism),
  ];
  // The warning about the cut line shows that the import is over.
  const started = startRoost(
    'run',
    scratchFile([...posts, '{"cut']),
    'pipeline',
    ...settings,
    '--set',
    'tuning=folds',
  );
  await vi.waitUntil(() => started.output.stderr.includes('warning'), { timeout: 60_000 });
  await setTimeout(1000);
  started.child.kill('SIGINT');
  expect((await started.ended).signal).toBe('SIGINT');
  expect(readdirSync(started.folder)).toEqual([]);
});
