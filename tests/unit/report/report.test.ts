import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ANALYSES } from '../../../core/analyses/registry.ts';
import { conditionOf } from '../../../core/contract/chips.ts';
import { importInto } from '../../../core/ingest/import-files.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { changeWorkspace } from '../../../core/store/workspace.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { expectFailure, roost } from '../../support/command-line.ts';
import { engineWith, testEngine, workspaceOf } from '../../support/engine.ts';
import { elementsIn, HOSTILE, leaksIn, secretsIn } from '../../support/exports.ts';
import { entities, scratchFolder, tweet, user } from '../../support/tweets.ts';
import { quiet } from '../../support/workspace.ts';

const ELEMENTS =
  `body header h1 h2 h3 h4 p b i a span bdi div nav ol ul li dl dt dd section table thead
  tbody tr th td figure figcaption svg g text rect path`.split(/\s+/);

/** The elements of the body, which must be well formed and can neither run nor fetch anything. */
function bodyOf(page) {
  const all = elementsIn(/<body>.*<\/body>/s.exec(page)[0]);
  expect(all.filter(({ name }) => !ELEMENTS.includes(name))).toEqual([]);
  for (const { attributes } of all) {
    expect(Object.keys(attributes).join()).not.toMatch(/\bon|src|style/);
    expect(attributes.href ?? '#').toMatch(/^#/);
  }
  expect(page.split('<body>')[0]).not.toMatch(/url\(|@import|<script|<link|<img/);
  return all;
}

const textsOf = (page, kind) =>
  bodyOf(page)
    .filter(({ name, attributes }) => name === kind || attributes.class === kind)
    .map(({ text }) => text);

async function reportOf({ ask, grant }, options = {}) {
  const ids = (await ask('history.list', {})).runs.map(({ id }) => id).reverse();
  const file = join(scratchFolder(), 'report.html');
  await ask('report.export', { ids, target: grant(file, 'write'), ...options });
  return readFileSync(file, 'utf8');
}

test('every analysis has a finding, a chart and methods, and pseudonyms hide the sample', async () => {
  const [file, path] = ['posts.jsonl', 'study.roost'].map((name) => join(scratchFolder(), name));
  await writeSample(file, { posts: 1500, seed: 42 }, quiet);
  await importInto(path, [file], quiet);
  const engine = testEngine();
  await engine.open(path);
  const posts = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { id_str: id, screen_name: handle } = posts.find((post) => post.retweeted_status).user;
  const chips = [{ is: 'value', field: 'author_id', value: id, label: `@${handle}`, not: true }];
  const given = {
    topics: { k: 4 },
    similar: { user: handle },
    network: { landmarks: [handle, id] },
    pipeline: ANALYSES.find(({ name }) => name === 'pipeline').presets.conversation.params,
  };
  for (const { name: analysis } of ANALYSES) {
    const selected = ['similar', 'network'].includes(analysis) ? [] : chips;
    const recipe = {
      analysis,
      params: { ...given[analysis], seed: 7 },
      where: conditionOf(selected),
    };
    const run = await engine.ask('analysis.run', { recipe, chips: selected });
    if (analysis === 'sentiment') await engine.ask('model.save', { run: run.id, name: 'mood' });
  }

  const page = await reportOf(engine);
  const sections = page.split('<section class="result"').slice(1);
  expect(sections.map((section) => section.includes('<svg'))).toEqual(ANALYSES.map(() => true));
  expect(page).not.toMatch(/undefined|NaN|\bnull\b|\[object/);
  for (const finding of textsOf(page, 'finding')) expect(finding).toMatch(/\d.*\.$/);
  const sha = createHash('sha256').update(readFileSync(file)).digest('hex');
  for (const methods of textsOf(page, 'methods')) {
    expect(methods).toContain(
      `The data came from the file “posts.jsonl” (SHA-256 ${sha.slice(0, 12)}…).`,
    );
    expect(methods).toMatch(new RegExp(`in Roost ${manifest.version} on .* random seed 7\\.$`));
  }
  expect(textsOf(page, 'checksum')).toContain(sha);
  expect(page).toContain(`“(author_id = '${id}') IS NOT TRUE”, chosen as “Not: @${handle}”`);

  const secrets = secretsIn(file);
  expect(leaksIn(page, secrets).length).toBeGreaterThan(50);
  const hidden = await reportOf(engine, { pseudonymise: true, title: `About @${handle}` });
  expect(leaksIn(hidden, secrets)).toEqual([]);
  expect(hidden).toContain('a search for it can still find its author');
  expect(textsOf(hidden, 'figcaption')).toEqual(textsOf(page, 'figcaption'));
});

test('users’ text stays text in the title, the selection, the charts and the tables', async () => {
  const posts = HOSTILE.map((text, at) =>
    tweet(at + 1, {
      text,
      favorite_count: 9,
      user: user(at + 1, { screen_name: text }),
      entities: entities({ hashtags: [text] }),
    }),
  );
  const engine = await engineWith(posts);
  const all = `</title></style>${HOSTILE.join(' ')} \u202e`;
  const chips = [{ is: 'value', field: 'text', value: all, label: all, not: true }];
  const recipe = { analysis: 'overview', params: {}, where: conditionOf(chips) };
  await engine.ask('analysis.run', { recipe, chips });
  const page = await reportOf(engine, { title: all });
  expect(textsOf(page, 'bdi')).toEqual(expect.arrayContaining(HOSTILE));
  expect(textsOf(page, 'h1')[0]).toContain(HOSTILE[0]);
  expect(textsOf(page, 'text').join()).toContain('<script>');
  expect(page.replace(/<bdi>[^<]*<\/bdi>/g, '')).not.toContain('\u202e');
});

/** A star: 29 accounts each mention account 100. */
const STAR = Array.from({ length: 29 }, (_, at) =>
  tweet(at + 1, { user: user(at + 1), entities: entities({ mentions: [100] }) }),
);

test('the command reports the latest runs, and says what it leaves out', async () => {
  const path = await workspaceOf(STAR);
  const file = join(scratchFolder(), 'out.html');
  const report = async (...args) =>
    roost('report', path, file, ...args).then(() => readFileSync(file, 'utf8'));
  for (const resolution of [2, 1]) {
    await roost(
      'run',
      path,
      'network',
      '--set',
      'kind=mention',
      '--set',
      `resolution=${resolution}`,
    );
  }
  const page = await report();
  expect(textsOf(page, 'h1')).toEqual(['study']);
  expect(textsOf(page, 'finding')).toEqual([
    expect.stringMatching(
      /^The network has 30 nodes and 29 edges.*user100” has the highest PageRank/,
    ),
  ]);
  expect(page).toContain('The top 8 by pagerank of 30 rows; 22 left out.');
  expect(page).toContain('The first 8 of 29 rows; 21 left out.');
  expect(page.match(/at resolution \d/g)).toEqual(['at resolution 1']);
  expect((await report('2', '1')).match(/(?<=at resolution )\d/g)).toEqual(['1', '2']);

  await changeWorkspace(path, (db) => db.exec(`DELETE FROM roost_run_rows WHERE name = 'nodes'`));
  const trimmed = await report();
  expect(trimmed).toContain('30 rows left out: the history no longer holds any.');
  expect(trimmed).toContain('No chart is drawn from nodes');
  expect(trimmed).not.toMatch(/highest PageRank/i);
});

test('a run of the lexicon alone shows no evaluation', async () => {
  const path = await workspaceOf(STAR);
  const file = join(scratchFolder(), 'out.html');
  await roost('run', path, 'sentiment', '--set', 'method=lexicon');
  await roost('report', path, file);
  const page = readFileSync(file, 'utf8');
  expect(textsOf(page, 'dt')).toEqual(['Scored']);
  expect(page).not.toMatch(/confusion|precision|Actual labels/);
});

test('a run of a removed file is reported, but not with pseudonyms', async () => {
  const path = await workspaceOf(STAR);
  const file = join(scratchFolder(), 'out.html');
  await roost('run', path, 'overview', '--where', `text NOT LIKE '%user100%'`);
  await roost('sources', path, '--remove', '1');
  await expectFailure(['report', path, file, '--pseudonymise'], 1, 'which has been removed');
  await roost('report', path, file);
  expect(readFileSync(file, 'utf8')).toContain('user100');
});

test('a report that fails leaves the earlier one, and never replaces a workspace', async () => {
  const engine = await engineWith(STAR);
  const file = join(scratchFolder(), 'out.html');
  writeFileSync(file, 'earlier');
  await expectFailure(['report', engine.path, file], 1, 'no runs to report');
  await engine.ask('analysis.run', { recipe: { analysis: 'overview', params: {} } });
  await expectFailure(['report', engine.path, file, '1', '9'], 2, 'no run 9');
  await expectFailure(['report', engine.path, file, 'likes'], 2, 'not the number of a run');
  await expectFailure(['report', engine.path, '1'], 2, 'End it in .html');
  await expect(reportOf(engine, { target: engine.grant(engine.path, 'write') })).rejects.toThrow(
    'is a workspace',
  );
  expect([readdirSync(dirname(file)), readFileSync(file, 'utf8')]).toEqual([
    ['out.html'],
    'earlier',
  ]);
});
