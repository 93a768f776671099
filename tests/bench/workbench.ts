// How soon the window answers on a large workspace, while a model trains on it.
// Usage: npm run bench:workbench -- [POSTS | WORKSPACE.roost]
import { spawn } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { importInto } from '../../core/ingest/import-files.ts';
import { writeSample } from '../../core/sample/write-sample.ts';
import { launchApp } from '../e2e/support/launch.ts';
import { tab } from '../e2e/support/network.ts';
import { button, goTo, panel, scratchPath } from '../e2e/support/screens.ts';
import { MAIN } from './timed.ts';
import { dashboardInSql, pageInSql } from './workbench-peer.ts';
import { report, scrollTimes, untilDrawn } from './window-times.ts';

const given = process.argv[2] ?? '1000000';
const workspace = scratchPath('sample.roost');
if (given.endsWith('.roost')) copyFileSync(given, workspace);
else {
  const file = scratchPath('sample.jsonl.gz');
  await writeSample(file, { posts: Number(given), seed: 42 }, () => {});
  await importInto(workspace, [file], () => {});
}

const app = await launchApp({ files: [workspace] });
const { page } = app;
page.setDefaultTimeout(180_000);
await app.setSize(1280, 720);
const explore = () => button(page.getByRole('navigation'), 'Explore').click();
const search = async (text: string) => {
  await page.getByLabel('Search the text').fill(text);
  return untilDrawn(page, () => page.keyboard.press('Enter'));
};
const takeOff = () =>
  untilDrawn(page, () =>
    page
      .getByRole('button', { name: /^Remove / })
      .first()
      .click(),
  );

console.log(`Once for a workspace, with nothing else running (${app.host})`);
report('First dashboard, which makes the index', [await untilDrawn(page, explore)]);
report('First search, which makes the word index', [await search('the')]);
await takeOff();

// Closing a workspace ends the window's jobs.
console.log('While the command line trains a sentiment model');
const training = spawn(process.execPath, [MAIN, 'run', workspace, 'sentiment', '--no-history'], {
  stdio: 'ignore',
});

const reopenings = [];
for (let round = 0; round < 7; round++) {
  await button(page, 'Close workspace').click();
  const recent = panel(page, 'Recent workspaces').getByRole('button');
  reopenings.push(await untilDrawn(page, () => recent.click(), 'Explore'));
}
if (training.exitCode !== null) throw new Error('The model stopped training too soon.');
report('Reopening to a drawn dashboard', reopenings, dashboardInSql(workspace, '1'));
training.kill('SIGKILL');

console.log('While the window trains one');
const job = page.locator('main[aria-label=Text] button', { hasText: /^Stop$/ });
/** Measures on a screen, and again if the training has ended meanwhile. */
async function whileTraining<T>(screen: string, measure: () => Promise<T>): Promise<T> {
  for (let attempt = 0; attempt < 3; attempt++) {
    if ((await job.count()) === 0) {
      await goTo(page, 'Text');
      await tab(page, 'Train').click();
      await button(page.getByRole('complementary'), 'Train').click();
      await job.waitFor();
    }
    await goTo(page, screen);
    await page.locator('main:not([hidden]) [aria-busy=true]').first().waitFor({ state: 'hidden' });
    const outcome = await measure();
    if ((await job.count()) > 0) return outcome;
  }
  throw new Error('The model trains too quickly. Use more posts.');
}

async function onChart(title: string, from: [number, number], to = from) {
  const chart = panel(page, title).getByRole('img').first();
  await chart.scrollIntoViewIfNeeded();
  await chart.locator('svg').waitFor();
  const { x, y, width, height } = (await chart.boundingBox())!;
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.waitForTimeout(200);
  return untilDrawn(page, async () => {
    await page.mouse.down();
    await page.mouse.move(x + to[0] * width, y + to[1] * height);
    await page.mouse.up();
  });
}
const WORDS = ['a', 'and', 'to', 'the -is', '"in the"', 'th*', 'of OR for'];
const changes = {
  'Brushing time': (at) => onChart('Volume over time', [0.1 + 0.03 * at, 0.5], [0.8, 0.5]),
  'Clicking a language': (at) => onChart('Languages', [0.5, 0.06 + 0.08 * at]),
  'Clicking a hashtag': (at) => onChart('Top hashtags', [0.5, 0.06 + 0.08 * at]),
  'Searching for common words': (at) => search(WORDS[at]),
};
const removals = [];
for (const [name, change] of Object.entries(changes)) {
  const times = [];
  for (let round = 0; round < 7; round++) {
    const [on, off] = await whileTraining('Explore', async () => [
      await change(round),
      await takeOff(),
    ]);
    times.push(on);
    removals.push(off);
  }
  report(name, times, name.includes('language') && dashboardInSql(workspace, `lang = 'en'`));
}
report('Taking a chip off', removals);

const grid = page.locator('main:not([hidden])').getByRole('grid').first();
const pages = (screen: string) => whileTraining(screen, () => scrollTimes(grid));
report('A page of the posts', await pages('Data'), pageInSql(workspace, 'NULL'));
for (const column of ['likes', 'text']) {
  const started = performance.now();
  await button(grid, column).click();
  await grid.and(page.locator('[aria-busy=false]')).waitFor();
  report(`Sorting them by ${column}`, [performance.now() - started]);
  report('  and a page of that', await pages('Data'), pageInSql(workspace, column));
}
await goTo(page, 'SQL');
await page.getByRole('textbox', { name: 'Query', exact: true }).press('ControlOrMeta+a');
await page.keyboard.insertText('SELECT id, text, likes, -1 AS last FROM posts');
await page.keyboard.press('ControlOrMeta+Enter');
await button(grid, 'last').waitFor();
report('A page of an answer with every post', await pages('SQL'));

await app.close();
