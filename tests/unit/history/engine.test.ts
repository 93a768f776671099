import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judgeRerun } from '../../../core/contract/history/comparison.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { engineWith, testEngine } from '../../support/engine.ts';
import { livelyPosts } from '../../support/results.ts';
import { scratchFile } from '../../support/tweets.ts';

const chips = [{ is: 'value', field: 'lang', value: 'en', label: '<b>"English"</b>\u202e' }];
const recipe = { analysis: 'likes', params: {}, where: "lang = 'en'" };
const listed = async (engine) => (await engine.ask('history.list', {})).runs;
const page = (engine, run, table) =>
  engine.ask('table.page', {
    table: { kind: 'result', run: run.id, table },
    sort: null,
    offset: 0,
    limit: 1000,
  });

test('a run outlives its engine, whole, and its data file is not read again', async () => {
  const file = scratchFile(livelyPosts(200));
  const engine = testEngine();
  const { workspace } = await engine.open(file);
  const ran = await engine.ask('analysis.run', { recipe, chips });
  const predictions = await page(engine, ran, 'predictions');
  // Recording outdates nothing.
  expect((await engine.ask('analysis.run', { recipe, chips })).id).toBe(ran.id);
  await engine.ask('workspace.close', {});
  expect(await engine.open(file)).toMatchObject({
    report: null,
    workspace: { file: workspace.file },
  });
  await engine.close();

  const next = testEngine();
  await next.open(workspace.file.path);
  expect(await listed(next)).toMatchObject([{ id: 1, selection: chips[0].label }]);
  const { run } = await next.ask('history.get', { id: 1 });
  const { params, metrics, warnings, seconds } = ran;
  const checksum = createHash('sha256').update(readFileSync(file)).digest('hex');
  expect(run).toMatchObject({ params, metrics, warnings, seconds, chips, where: recipe.where });
  expect(run).toMatchObject({ version: manifest.version, inputs: [{ checksum }] });
  expect(run.params.alpha).toBeTypeOf('number');
  expect(await page(next, await next.ask('history.open', { id: 1 }), 'predictions')).toEqual(
    predictions,
  );
});

test('a live screen’s run is kept quietly, and once however it is asked for', async () => {
  const engine = await engineWith(livelyPosts(200));
  const recorded = engine.ask('history.record', { recipe, chips });
  expect(await recorded).toBe(1);
  expect(recorded.progress).toEqual([]);
  const { params } = await engine.ask('analysis.run', { recipe, chips });
  expect(await engine.ask('history.record', { recipe: { ...recipe, params }, chips })).toBe(1);
  expect(await listed(engine)).toHaveLength(1);
});

test('a rerun really runs, and says what became of the numbers and the inputs', async () => {
  const posts = livelyPosts(300);
  const engine = await engineWith(posts.slice(0, 200));
  await engine.ask('analysis.run', { recipe, chips });
  const { run: stored } = await engine.ask('history.get', { id: 1 });
  const same = engine.ask('history.rerun', { id: 1 });
  expect((await same).id).toBe(1);
  expect(same.progress).not.toEqual([]);
  expect(judgeRerun(stored, (await same).run).isSame).toBe(true);

  const files = [engine.grant(scratchFile(posts.slice(200), 'more.jsonl'))];
  await engine.ask('workspace.import', { files });
  const { id, run } = await engine.ask('history.rerun', { id: 1 });
  expect(id).toBe(2);
  expect(judgeRerun(stored, run).verdict).toMatch(/differently.*the file more.jsonl was added/);
  await engine.ask('history.delete', { ids: [1] });
  expect(await listed(engine)).toMatchObject([{ id: 2, selection: chips[0].label }]);
  await expect(engine.ask('history.open', { id: 1 })).rejects.toThrow('has no run 1');
});

test('a source that is removed takes the rows of its runs with it, and no others', async () => {
  const posts = livelyPosts(300);
  const engine = await engineWith(posts.slice(0, 200));
  await engine.ask('analysis.run', { recipe });
  const files = [
    scratchFile(posts.slice(200), 'more.jsonl'),
    scratchFile('a,b\n1,2\n', 'pets.csv'),
  ];
  await engine.ask('workspace.import', { files: files.map((file) => engine.grant(file)) });
  const { metrics, tables } = await engine.ask('analysis.run', { recipe });
  const rowsOf = async (id) => (await engine.ask('history.open', { id })).tables.predictions;
  await engine.ask('source.remove', { ids: [3] });
  expect(await rowsOf(2)).toBe(tables.predictions);
  await engine.ask('source.remove', { ids: [2] });
  expect(await rowsOf(2)).toBe(0);
  expect(await rowsOf(1)).toBeGreaterThan(0);
  expect((await engine.ask('history.get', { id: 2 })).run.metrics).toEqual(metrics);
});

test('a busy workspace costs no run, which is kept once the other writer is done', async () => {
  const engine = await engineWith(livelyPosts(200));
  const other = openWorkspace(engine.path, 'write');
  other.exec('BEGIN IMMEDIATE');
  expect((await engine.ask('analysis.run', { recipe })).metrics.rows).toBeGreaterThan(0);
  expect(await engine.ask('history.list', {})).toMatchObject({
    runs: [],
    failure: { message: expect.stringContaining('something else is writing') },
  });
  other.close();
  await expect
    .poll(() => engine.ask('history.list', {}), { timeout: 20_000 })
    .toMatchObject({ runs: [{ id: 1 }], failure: null });
});
