import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ANALYSES } from '../../../core/analyses/registry.ts';
import { encodeModel } from '../../../core/analyses/score/model-file.ts';
import { presetParams } from '../../../core/contract/analysis.ts';
import { TABLE_FORMATS } from '../../../core/contract/export.ts';
import { rowsOf } from '../../../core/contract/table.ts';
import { pseudonymiserFor } from '../../../core/export/pseudonyms/workspace.ts';
import { pseudonymised, writeTableFile } from '../../../core/export/table-file.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { writeModel } from '../../../core/store/models.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { leaksIn, secretsIn, textOfSaved } from '../../support/exports.ts';
import { analyse } from '../../support/results.ts';
import { quiet } from '../../support/workspace.ts';

const folder = mkdtempSync(join(tmpdir(), 'roost-test-'));
const db = createWorkspace('');
const pipeline = ANALYSES.find(({ name }) => name === 'pipeline');
const CONVERSATION = presetParams(pipeline, 'conversation');
let secrets, pseudonymiser;

beforeAll(async () => {
  const file = join(folder, 'sample.jsonl');
  await writeSample(file, { posts: 1200, seed: 42 }, quiet);
  await importFiles(db, [file], quiet);
  writeModel(db, 'mine', encodeModel(analyse(db, 'pipeline', CONVERSATION).model, {}));
  secrets = secretsIn(file);
  pseudonymiser = pseudonymiserFor(db, join(folder, 'key'));
});

afterAll(() => {
  db.close();
  rmSync(folder, { recursive: true });
});

async function expectHidden(tables) {
  for (const format of TABLE_FORMATS) {
    const leaks = async (hider) => {
      const texts = [];
      for (const table of tables) {
        const path = join(folder, `table.${format}`);
        await writeTableFile(path, pseudonymised(table, hider), { format });
        texts.push(await textOfSaved(path));
      }
      return leaksIn(texts.join('\n'), secrets);
    };
    expect(await leaks(pseudonymiser), format).toEqual([]);
    expect(await leaks(null), format).not.toEqual([]);
  }
}

function answer(sql) {
  const statement = db.prepare(sql).raw().safeIntegers();
  return { columns: statement.columns().map(({ name }) => name), rows: statement.all() };
}

test.each([
  ...['posts', 'users', 'hashtags', 'mentions', 'links'].map((view) => `SELECT * FROM ${view}`),
  'SELECT id AS likes, upper(handle) AS lang, lower(name) AS kind FROM users',
  'SELECT CAST(id AS INTEGER) AS followers, CAST(id AS REAL) AS x, handle || id FROM users',
  "SELECT group_concat(handle), group_concat(id, '.'), json_group_array(name) FROM users",
  "SELECT 'https://x.com/' || author_handle || '/status/' || id FROM posts",
])('%s has no id, handle or name once pseudonymised', (sql) => expectHidden([answer(sql)]));

const words = (stage) => [
  { stage, inputCol: 'text', outputCol: 'words' },
  { stage: 'CountVectorizer', inputCol: 'words', outputCol: 'features' },
  { stage: 'LinearRegression', labelCol: 'likes', regParam: 1, maxIter: 3 },
];
const FIRST = {
  pipeline: CONVERSATION,
  score: { model: 'mine', source: CONVERSATION.source },
  topics: { k: 4 },
};
const CASES = [
  ...ANALYSES.map(({ name }) => [name, FIRST[name] ?? {}]),
  ['likes', { features: ['length', 'author_id'] }],
  ...['reply', 'mention', 'thread'].map((kind) => ['network', { kind }]),
  ['patterns', { items: 'mentions', minSupport: 0.002 }],
  ['pipeline', { stages: words('Tokenizer') }],
  ['pipeline', { stages: words('RegexTokenizer') }],
];

function tablesOf(result) {
  return Object.values(result.tables).map((table) => ({
    columns: table.map(({ name }) => name),
    rows: [...rowsOf(table)],
  }));
}

test.each(CASES)('no table of %s %j has any either', (name, params) =>
  expectHidden(tablesOf(analyse(db, name, params))),
);

test('nor have paths and distances', () => {
  const [[from, to]] = rowsOf(analyse(db, 'network').tables.edges);
  const { paths, distances } = analyse(db, 'network', { from, to, landmarks: [to] }).tables;
  return expectHidden(tablesOf({ tables: { paths, distances } }));
});

test('the tables still join, and a mention in text is the handle of its account', () => {
  const hide = (sql) => [...pseudonymised(answer(sql), pseudonymiser).rows];
  const texts = new Map(hide('SELECT id, text FROM posts'));
  const handles = new Map(hide('SELECT id AS a, upper(handle) AS b FROM users'));
  const mentions = hide('SELECT * FROM mentions WHERE user_id IN (SELECT id FROM users)');
  expect([texts.size, handles.size].map(BigInt)).toEqual(
    answer('SELECT (SELECT count(*) FROM posts), count(*) FROM users').rows[0],
  );
  expect(mentions.length).toBeGreaterThan(100);
  for (const [post, account, handle] of mentions) {
    expect(handles.get(account)).toBe(handle);
    expect(texts.get(post)).toContain(`@${handle}`);
  }
});

test('the columns that name nobody are as they were', () => {
  const posts = answer('SELECT created_at, lang, kind, likes, client, author_followers FROM posts');
  expect([...pseudonymised(posts, pseudonymiser).rows]).toEqual(posts.rows);
});
