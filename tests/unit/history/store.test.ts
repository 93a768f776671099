import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOf } from '../../../core/contract/table.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { readInputs } from '../../../core/store/history/inputs.ts';
import { listRuns, readRun, readStoredTables } from '../../../core/store/history/read-runs.ts';
import { deleteRuns, writeRun } from '../../../core/store/history/write-runs.ts';
import { keepColumns } from '../../../core/store/kept-columns.ts';
import { writeLabel } from '../../../core/store/labels.ts';
import { writeModel } from '../../../core/store/models.ts';
import { explainMissingResult, exposeResults } from '../../../core/store/result-views.ts';
import { recordOf } from '../../support/history.ts';
import { imported, scratchFile, tweet } from '../../support/tweets.ts';

const workspace = async () => (await imported([tweet(1), tweet(2)])).db;
const counting = (rows) => tableOf({ n: Int32Array.from({ length: rows }, (_, at) => at) });
const on = (day) => `2020-01-0${day}T00:00:00.000Z`;

test('any cells come back as they were stored', async () => {
  const db = await workspace();
  const number = fc.double({ noNaN: true }).filter((value) => !Object.is(value, -0));
  const cells = fc.array(fc.oneof(number, fc.string({ unit: 'binary' }), fc.constant(null)));
  let seed = 0;
  fc.assert(
    fc.property(cells, (values) => {
      const tables = { rows: [{ name: '__proto__', values }] };
      const id = writeRun(db, recordOf({ params: { seed: seed++ }, tables }));
      expect(readStoredTables(db, readRun(db, id))).toEqual(tables);
    }),
    { seed: 1 },
  );
});

test('a repeat is one entry, but other numbers or inputs make another', async () => {
  const db = await workspace();
  const chips = [{ is: 'value', field: 'lang', value: 'en', label: 'English' }];
  const where = "lang = 'en'";
  const first = writeRun(db, recordOf({ where, chips }));
  const other = writeRun(db, recordOf({ ranAt: on(2) }));
  const typed = { where, chips: [{ is: 'sql', where, label: where }], ranAt: on(3) };
  expect(writeRun(db, recordOf({ ...typed, params: { seed: 42, alpha: 0.1 } }))).toBe(first);
  expect(listRuns(db).map(({ id, selection }) => [id, selection])).toEqual([
    [first, 'English'],
    [other, 'All posts'],
  ]);
  writeRun(db, recordOf({ metrics: { r2: 0.6 } }));
  writeRun(db, recordOf({ inputs: [] }));
  expect(listRuns(db)).toHaveLength(4);
});

test('a table that does not fit keeps its head, and the small ones stay whole', async () => {
  const db = await workspace();
  const tables = { large: counting(50_000), small: counting(1500) };
  const run = readRun(db, writeRun(db, recordOf({ tables }, 100_000)));
  expect(run.tables).toMatchObject([
    { name: 'large', rows: 50_000, kept: 1000 },
    { name: 'small', rows: 1500, kept: 1500 },
  ]);
  expect(readStoredTables(db, run).small[0].values).toEqual([...tables.small[0].values]);
});

test('old tables are cut to their heads, and then dropped, but no run is', async () => {
  const db = await workspace();
  // About 100 kB in the head, and as much in the rest.
  const noise = tableOf({
    text: Array.from({ length: 2000 }, () => randomBytes(96).toString('base64')),
  });
  const keptAfter = (day) => {
    writeRun(db, recordOf({ params: { day }, ranAt: on(day), tables: { noise } }), 450_000);
    return listRuns(db).map(({ id }) => readRun(db, id).tables[0].kept);
  };
  expect([1, 2, 3, 4].map(keptAfter)).toEqual([
    [2000],
    [2000, 2000],
    [2000, 1000, 1000],
    [2000, 1000, 1000, 0],
  ]);
});

test('deleting takes all or none, leaves nothing, and frees no number', async () => {
  const db = await workspace();
  const id = writeRun(db, recordOf({ tables: { rows: counting(5) } }));
  expect(() => deleteRuns(db, [id, 99])).toThrow('The history has no run 99.');
  expect(listRuns(db)).toHaveLength(1);
  deleteRuns(db, [id, id]);
  for (const table of ['roost_runs', 'roost_run_rows', 'roost_run_inputs']) {
    expect(db.prepare(`SELECT * FROM ${table}`).all()).toEqual([]);
  }
  expect(writeRun(db, recordOf())).toBe(id + 1);
});

test('a file is an input only of the recipes that read it', async () => {
  const db = await workspace();
  await importFiles(db, [scratchFile('source,target\na,b\n', 'likes.csv')], () => {});
  const names = (analysis, params, where = null) =>
    readInputs(db, { analysis, params, where }).map(({ name }) => name);
  const both = ['1.jsonl', 'likes.csv'];
  expect(names('likes', { target: 'likes' })).toEqual(['1.jsonl']);
  expect(names('network', { edges: null }, 'id IN (SELECT source FROM "Likes")')).toEqual(both);
  expect(names('network', { edges: 'likes' }, 'collected')).toEqual(['likes.csv']);
  expect(names('pipeline', { source: 'likes' })).toEqual(['likes.csv']);
  expect(names('pipeline', { source: 'SELECT * FROM likes, users' })).toEqual(both);
  expect(names('pipeline', { source: 'posts', testSource: 'likes' })).toEqual(both);
  expect(names('sentiment', { source: 'likes' })).toEqual(both);
});

test('the inputs are the sources, and the columns, labels and model that a recipe can read', async () => {
  const db = await workspace();
  const keep = (values) =>
    keepColumns(db, 'mood', { table: 'posts', keys: ['1', '2'], columns: [{ name: '', values }] });
  keep(['glad', 'sad']);
  writeLabel(db, '1', 'glad');
  writeModel(db, 'mine', { summary: {}, text: '{}' });
  const inputs = (analysis, params, where = null) => readInputs(db, { analysis, params, where });
  const names = (...recipe) => inputs(...recipe).map(({ name }) => name);
  expect(names('likes', {})).toEqual(['1.jsonl']);
  expect(names('overview', {})).toEqual(['1.jsonl', 'posts.mood']);
  expect(names('likes', { features: ['Mood'] })).toEqual(['1.jsonl', 'posts.mood']);
  expect(names('sentiment', { useLabels: true })).toEqual(['1.jsonl', 'labels']);
  expect(names('score', { model: 'mine' })).toEqual(['1.jsonl', 'mine']);

  const checksums = () => inputs('score', { model: 'mine' }, 'mood IN labels').slice(1);
  const before = checksums();
  keep(['sad', 'sad']);
  writeLabel(db, '1', 'sad');
  writeModel(db, 'mine', { summary: {}, text: '{ }' });
  expect(checksums().map(({ checksum }, at) => checksum === before[at].checksum)).toEqual([
    false,
    false,
    false,
  ]);
});

test('SQL names the latest run by its analysis, any run by number, and a head as a head', async () => {
  const db = await workspace();
  writeRun(db, recordOf({ tables: { steps: counting(3) } }));
  const tables = { steps: counting(5), large: counting(50_000) };
  writeRun(db, recordOf({ params: {}, ranAt: on(2), tables }, 100_000));
  const ask = (sql) => {
    exposeResults(db, sql);
    return db.prepare(sql).pluck().get();
  };
  expect(ask('SELECT sum(n) FROM Likes_Steps')).toBe(10);
  expect(ask('SELECT group_concat(n) FROM "run1_steps"')).toBe('0,1,2');
  expect(ask('SELECT count(*) FROM likes_large_head')).toBe(1000);
  expect(() => ask('SELECT count(*) FROM likes_large')).toThrow('no such table');
  expect(explainMissingResult(db, 'likes_large').message).toContain('1,000 of the 50,000 rows');
});
