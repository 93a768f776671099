import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { packagedNode } from '../../build/programs.js';
import { builtPath } from '../../core/hosting/built-files.ts';
import { jsonLines, tweet } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import type { App } from './support/app.ts';
import { smallNetwork, tab } from './support/network.ts';
import {
  addTable,
  button,
  figure,
  goTo,
  headline,
  layoutSettled,
  numberIn,
  panel,
  readCsv,
  sampleFile,
  scratchPath,
} from './support/screens.ts';

const SLOW = { timeout: 90_000 };
const count = (value: number) => value.toLocaleString('en-US');
const note = (page: Page) => page.getByRole('note', { name: 'Selection of this result' });
const chips = (page: Page) => page.getByRole('group', { name: 'Selection', exact: true });
const comparison = (page: Page) => panel(page, 'Compared with everyone else');
const sides = (page: Page, name: string) =>
  comparison(page)
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
    .getByRole('cell');

/** `roost run` on the workspace that the window has open. */
function commandLine({ home }: App) {
  const file = readdirSync(home, { recursive: true }).find((name) => /\.roost$/.test(name));
  let runs = 0;
  return async (analysis: string, where: string, ...more: string[]) => {
    const out = scratchPath(`workbench-${Date.now()}-${runs++}`);
    const args = [
      builtPath('cli.cjs'),
      'run',
      join(home, file),
      analysis,
      '--where',
      where,
      '--out',
      out,
      '--json',
    ];
    const { stdout } = await promisify(execFile)(packagedNode() ?? 'node', [...args, ...more]);
    return { ...JSON.parse(stdout), table: (name: string) => readCsv(join(out, `${name}.csv`)) };
  };
}

test('a community is chosen, read, modelled and compared by clicks alone @smoke', async ({
  launch,
}) => {
  test.setTimeout(300_000);
  const app = await launch();
  const { page } = app;
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await expect(figure(page, 'Records')).toBeVisible(SLOW);
  const run = commandLine(app);

  await goTo(page, 'Network');
  const network = await run('network', '1');
  const { name } = network.table('communities')[0];
  // Spelt out from the table of nodes, so that it owes nothing to the chip.
  const members = network.table('nodes').filter(({ community }) => community === '0');
  const inside = `author_id IN (${members.map(({ id }) => `'${id}'`).join()})`;
  await page.getByRole('list', { name: 'Colours' }).getByRole('button', { name }).click(SLOW);
  const whole = await headline(page).innerText();
  await button(page, 'Select its posts').click();
  await expect(chips(page)).toContainText(`Community: ${name}`);
  await expect(note(page)).toContainText('made under another selection: All posts');
  await expect(headline(page)).toHaveText(whole);

  await goTo(page, 'Text');
  const moodOf = async (where: string) => {
    const mood = (await run('sentiment', where, '--set', 'method=lexicon')).table('mood');
    const overall = mood.filter(({ by }) => by === 'all');
    const total = overall.reduce((sum, { posts }) => sum + Number(posts), 0);
    return { total, positive: Number(overall.find(({ label }) => label === 'positive').posts) };
  };
  const moods = [await moodOf(inside), await moodOf(`NOT ${inside}`)];
  await expect(figure(page, 'Posts')).toHaveText(count(moods[0].total), SLOW);
  await expect(figure(page, 'Positive')).toHaveText(count(moods[0].positive));
  await button(page, 'Compare with everyone else').click();
  await expect(sides(page, 'Posts')).toHaveText(
    moods.map(({ total }) => count(total)),
    SLOW,
  );
  await expect(sides(page, 'positive')).toHaveText(
    moods.map(({ total, positive }) => `${Math.round((100 * positive) / total)}%`),
  );

  await tab(page, 'Topics').click();
  await button(page, 'Find topics').click();
  const topics = (await run('topics', inside)).table('topics');
  await expect(headline(page)).toContainText(
    `Of ${topics.length} topics, the largest is “${topics[0].name}”`,
    SLOW,
  );

  await goTo(page, 'Likes');
  const ours = await run('likes', inside);
  const features = `features=${ours.params.features.join()}`;
  const theirs = await run('likes', `NOT ${inside}`, '--set', features);
  await expect(figure(page, 'Posts')).toHaveText(count(ours.metrics.rows), SLOW);
  expect(await numberIn(figure(page, 'R²'))).toBeCloseTo(ours.metrics.r2, 2);
  await button(page, 'Compare with everyone else').click();
  await expect(sides(page, 'Posts')).toHaveText(
    [ours, theirs].map(({ metrics }) => count(metrics.rows)),
    SLOW,
  );
  expect(await numberIn(sides(page, 'R²').last())).toBeCloseTo(theirs.metrics.r2, 2);
  await button(page, 'Export Coefficients, side by side').click();
  const drawn = readCsv(await app.save(page.getByRole('menuitem', { name: /CSV/ })));
  const followers = ({ feature }: Record<string, string>) => feature === 'followers';
  const [own, other] = [ours, theirs].map(({ table }) => table('coefficients').find(followers));
  const [selected, others] = drawn.filter(followers).map(({ value }) => Number(value));
  expect(selected).toBeCloseTo(Number(own.optimum), 9);
  expect(others).toBeCloseTo(Number(other.optimum_original) * Number(own.deviation), 9);
  const figures = readCsv(await app.save(button(comparison(page), 'CSV')));
  expect(figures[0]).toEqual({
    figure: 'Posts',
    selected: `${ours.metrics.rows}`,
    others: `${theirs.metrics.rows}`,
  });

  await goTo(page, 'History');
  const opposite = page.getByRole('option').filter({ hasText: /Likes.*Not: Community/is });
  await expect(opposite).toContainText(`rows ${count(theirs.metrics.rows)}`, SLOW);

  await goTo(page, 'Network');
  await expect(headline(page)).toHaveText(whole);
});

test('a hidden screen waits, a result names its selection, and a table is left alone', async ({
  launch,
}) => {
  const app = await launch({ files: [smallNetwork()] });
  const { page } = app;
  const posts = panel(page, 'Posts').getByRole('grid');
  await goTo(page, 'Text');
  await expect(figure(page, 'Posts')).toHaveText('11');
  await goTo(page, 'Likes');
  await expect(headline(page)).toBeVisible();
  await goTo(page, 'Network');
  await layoutSettled(page);
  await expect(figure(page, 'Accounts')).toHaveText('7');

  // The smallest community is 6 and 7: one retweet, and the original inside it.
  await page
    .getByRole('button', { name: /^Select the posts of community/ })
    .last()
    .click();
  await expect(note(page)).toContainText('another selection');
  await expect(figure(page, 'Accounts')).toHaveText('7');
  await expect(page.locator('main[aria-label=Text] [role=note]')).toContainText('All posts');
  await button(page, 'Run on the selection').click();
  await expect(figure(page, 'Accounts')).toHaveText('2');
  await goTo(page, 'Text');
  await expect(figure(page, 'Posts')).toHaveText('1');
  await goTo(page, 'Data');
  await expect(posts.getByRole('row')).toHaveCount(1 + 2);

  await addTable(app, birds());
  await expect(note(page)).toContainText('does not apply to birds');
  await goTo(page, 'Patterns');
  await expect(note(page)).toContainText('Under the selection');
  await goTo(page, 'People');
  await expect(panel(page, 'Accounts to mention').first()).toContainText(
    'The selection may leave too little',
  );
  await button(panel(page, 'Accounts to mention').first(), 'Select all posts').click();
  await expect(note(page)).toHaveCount(0);
});

function birds(): string {
  writeFileSync(scratchPath('birds.csv'), 'span,depth\n1,2\n3,4\n');
  return scratchPath('birds.csv');
}

test('a kept community colours another network, and is a feature for likes', async ({ launch }) => {
  const app = await launch({ files: [await sampleFile()] });
  const { page } = app;
  const legend = page.getByRole('list', { name: 'Colours' });
  await goTo(page, 'Likes');
  await expect(headline(page)).toContainText('matters most');
  await goTo(page, 'Network');
  await expect(legend).toBeVisible(SLOW);
  const largest = (await legend.getByRole('listitem').first().innerText()).trim();
  await button(page, 'Keep column').click();
  await expect(page.getByRole('list', { name: 'Kept columns' })).toContainText(
    'community in users',
  );

  await page.getByRole('combobox', { name: 'Graph of', exact: true }).selectOption('mention');
  await expect(panel(page, 'Graph')).toContainText('Mentions', SLOW);
  await page.getByLabel('Colour by').selectOption('community (kept)');
  await expect(panel(page, 'Graph')).toContainText('community (kept)', SLOW);
  await expect(legend).toContainText(largest);

  await goTo(page, 'Likes');
  const feature = `author_community=${largest}`;
  await page.getByRole('checkbox', { name: feature }).check();
  const { metrics, params } = await commandLine(app)('likes', '1');
  const features = JSON.stringify([...params.features, feature]);
  const fitted = await commandLine(app)('likes', '1', '--set', `features=${features}`);
  expect(fitted.metrics.optimumCost).toBeLessThan(metrics.optimumCost);
  await expect(figure(page, 'Optimum')).toHaveText(
    String(+fitted.metrics.optimumCost.toPrecision(4)),
  );
});

test('an earlier run opens in its screen, where a cluster is selected', async ({ launch }) => {
  const app = await launch({ files: [await sampleFile()] });
  const { page } = app;
  await expect(figure(page, 'Records')).toBeVisible(SLOW);
  const stages = [
    { stage: 'VectorAssembler', inputCols: ['author_followers'] },
    { stage: 'KMeans', k: 3 },
  ];
  const set = `stages=${JSON.stringify(stages)}`;
  const { table } = await commandLine(app)('pipeline', `kind = 'post'`, '--set', set);
  const size = table('predictions').filter(({ predicted }) => predicted === '1').length;
  await goTo(page, 'History');
  await button(page, 'Open in its screen').click();
  await expect(note(page)).toContainText(`Under the selection kind = 'post'`, SLOW);
  await button(panel(page, 'Cluster sizes'), '1').click();
  await expect(chips(page).getByRole('status')).toHaveText(new RegExp(`^${count(size)} of`));
  await expect(note(page)).toContainText('another selection');
});

test('a screen that waits to be run speaks of the selection, and reads only that', async ({
  launch,
}) => {
  const file = scratchPath('waiting.jsonl');
  const posts = Array.from({ length: 25_001 }, (_, at) =>
    tweet(at + 1, { lang: at < 7 ? 'fr' : 'en' }),
  );
  writeFileSync(file, jsonLines(posts));
  const { page } = await launch({ files: [file] });
  await expect(headline(page)).toContainText('25,001 posts', SLOW);
  await goTo(page, 'Text');
  const screen = page.getByRole('main', { name: 'Text' });
  await expect(screen).toContainText('Reading 25,001 posts');

  await button(page, 'Edit selection').click();
  await page.getByRole('textbox', { name: 'Condition in SQL' }).fill("lang = 'fr'");
  await page.keyboard.press('Enter');
  await expect(screen).toContainText('Reading the selected posts');
  await page.keyboard.press('Escape');
  await button(screen, 'Run').click();
  await expect(figure(page, 'Posts')).toHaveText('7', SLOW);
});
