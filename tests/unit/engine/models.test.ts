import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { engineWith } from '../../support/engine.ts';
import {
  birds,
  csvOf,
  endlessStages,
  evenPosts,
  LIKING,
  STICKY,
  WEIGHING,
} from '../../support/pipelines.ts';
import { expectClose } from '../../support/results.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';

const run = ({ ask }, analysis, params) => ask('analysis.run', { recipe: { analysis, params } });

test('a model is saved, carried to another workspace, and its scores kept there', async () => {
  const first = await engineWith(evenPosts(1, 40));
  const { id, metrics } = await run(first, 'pipeline', { stages: LIKING });
  const saved = await first.ask('model.save', { run: id, name: 'mine' });
  expect(saved).toMatchObject({ stages: ['VectorAssembler', 'LinearRegression'], metrics });
  expect(await first.ask('model.list', {})).toEqual([saved]);
  const file = join(scratchFolder(), 'carried.json');
  await first.ask('model.export', { name: 'mine', target: first.grant(file, 'write') });
  await first.ask('model.remove', { name: 'mine' });
  expect(await first.ask('model.list', {})).toEqual([]);

  const second = await engineWith(evenPosts(103, 3));
  // The window reaches a file only through a grant.
  await expect(run(second, 'score', { model: file })).rejects.toThrow('no saved model');
  await second.ask('model.import', { file: second.grant(file) });
  const scored = await run(second, 'score', { model: 'carried' });
  const { workspace } = await second.ask('columns.keep', { run: scored.id, name: 'guess' });
  expect(workspace.kept).toEqual([{ table: 'posts', name: 'guess' }]);
  const page = await second.ask('table.page', {
    table: { kind: 'posts' },
    sort: null,
    offset: 0,
    limit: 9,
  });
  expectClose(
    page.rows.map((row) => row[page.columns.indexOf('guess')]),
    [7, 9, 11],
  );
  expect((await second.ask('columns.drop', workspace.kept[0])).workspace.kept).toEqual([]);
});

test('a run on a table is not kept once rows have been removed', async () => {
  const engine = await engineWith([tweet(1)]);
  const files = [engine.grant(scratchFile(csvOf(birds(20)), 'birds.csv'))];
  await engine.ask('workspace.import', { files });
  const { id } = await run(engine, 'pipeline', { stages: WEIGHING });
  const { workspace } = await engine.ask('columns.keep', { run: id, name: 'guess' });
  expect(workspace.tables[0].columns).toContain('guess');
  await engine.ask('source.remove', { ids: [1] });
  await expect(engine.ask('columns.keep', { run: id, name: 'again' })).rejects.toThrow('removed');
});

test('a source’s columns are described, and its rows previewed after each stage', async () => {
  const { ask } = await engineWith(evenPosts(1, 30));
  const source = 'SELECT text, likes, NULL AS blank FROM posts ORDER BY CAST(id AS INT)';
  expect(await ask('source.columns', { source })).toEqual([
    { name: 'text', kind: 'text', filled: 30, distinct: 30 },
    { name: 'likes', kind: 'number', filled: 30, distinct: 10 },
    { name: 'blank', kind: 'number', filled: 0, distinct: 0 },
  ]);
  const stages = [{ stage: 'Tokenizer', inputCol: 'text', outputCol: 'words' }];
  const { columns, rows } = await ask('pipeline.preview', { source, stages });
  expect(columns.at(-1)).toEqual({ name: 'words', kind: 'tokens' });
  expect([rows.length, rows[0]]).toEqual([20, ['Post 1', 3, null, '[post, 1]']]);
});

test('a typed label outdates the runs, and a text is explained', async () => {
  const engine = await engineWith([
    tweet(1, { text: 'I love it' }),
    tweet(2, { text: 'I hate it' }),
  ]);
  const { id } = await run(engine, 'sentiment', { method: 'lexicon' });
  const { predicted, pieces } = await engine.ask('text.explain', { run: id, text: 'a lovely day' });
  expect(predicted).toBe('positive');
  expect(pieces.filter(({ weight }) => weight > 0).map(({ text }) => text)).toEqual(['lovely']);
  await engine.ask('labels.set', { id: '1', label: 'glad' });
  expect(await engine.ask('labels.list', {})).toEqual([{ id: '1', label: 'glad' }]);
  expect((await run(engine, 'sentiment', { method: 'lexicon' })).id).not.toBe(id);
});

test.each(Object.entries(endlessStages('text')))(
  'an endless %s can be cancelled',
  async (_, stage) => {
    const engine = await engineWith([tweet(1, { text: STICKY })]);
    const running = run(engine, 'pipeline', { stages: [stage], testShare: 0 });
    const isStuck = () => running.progress.some(({ label }) => label.includes(stage.stage));
    await vi.waitUntil(isStuck, { timeout: 60_000 });
    running.cancel();
    await expect(running).rejects.toMatchObject({ code: 'cancelled' });
  },
);
