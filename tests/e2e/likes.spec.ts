import { readFileSync, writeFileSync } from 'node:fs';
import { jsonLines, tweet } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  figure,
  goTo,
  headline,
  numberIn,
  panel,
  readCsv,
  sampleFile,
  scratchPath,
  typeNumber,
} from './support/screens.ts';

const ALPHA = 'Learning rate (alpha)';

async function openLikes(launch) {
  const app = await launch({ files: [await sampleFile()] });
  await goTo(app.page, 'Likes');
  await expect(headline(app.page)).toContainText('matters most');
  return app;
}

test('divergence starts where the slider says it does', async ({ launch }) => {
  const { page } = await openLikes(launch);
  const limit = Number((await page.getByText('Diverges above').innerText()).split(' ').at(-1));
  await typeNumber(page, ALPHA, String(limit * 1.02));
  await expect(headline(page)).toHaveText('The descent diverges.');
  await typeNumber(page, ALPHA, String(limit * 0.98));
  await expect(headline(page)).toContainText('matters most');

  await typeNumber(page, ALPHA, 'fast');
  await expect(page.getByRole('alert')).toContainText('It must be a number above 0');
  await typeNumber(page, ALPHA, '1e9');
  await expect(headline(page)).toHaveText('The descent diverges.');
  await typeNumber(page, ALPHA, '0,05');
  await expect(page.getByRole('textbox', { name: ALPHA })).toHaveValue('0.05');
});

test('play, pause and step replay the descent', async ({ launch }) => {
  const { page } = await openLikes(launch);
  const step = page.getByText(/^Step \d+ of/);
  const dots = panel(page, 'Coefficients').locator('[aria-label=dot] circle');
  const places = () => dots.evaluateAll((all) => all.map((dot) => dot.getAttribute('cx')));
  await dots.first().scrollIntoViewIfNeeded();

  await button(page, 'Step forward').click();
  await expect(step).toContainText('Step 0 of');
  await expect.poll(async () => new Set(await places()).size).toBe(1);
  await button(page, 'Step forward').click();
  await expect(step).toContainText('Step 1 of');
  await expect.poll(async () => new Set(await places()).size).toBeGreaterThan(5);

  await button(page, 'Play the descent').click();
  await expect(step).not.toContainText('Step 1 of');
  await button(page, 'Pause').click();
  const paused = await step.innerText();
  await page.waitForTimeout(300);
  await expect(step).toHaveText(paused);
  await button(page, 'Play the descent').click();
  await expect(step).toHaveText(/^Step (\d+) of \1$/);
});

test('a click on the map takes that cell’s settings and gives its steps', async ({ launch }) => {
  const app = await openLikes(launch);
  const { page } = app;
  const map = panel(page, 'Alpha × sigma');
  await button(map, 'Export Alpha × sigma').click();
  const cells = readCsv(await app.save(page.getByRole('menuitem', { name: 'CSV data' })));
  await map.scrollIntoViewIfNeeded();
  const cell = map.locator('[aria-label=text] text').nth(50);
  await cell.hover({ force: true });
  await expect(map.locator('[aria-label=tip]')).toContainText('Alpha');
  await cell.click({ force: true });
  await expect(page.getByRole('textbox', { name: ALPHA })).toHaveValue(cells[50].alpha);
  expect(await numberIn(figure(page, 'Steps'))).toBe(Number(cells[50].iterations));
});

test('ticks, settings and pins are there again after a restart', async ({ launch }) => {
  const app = await openLikes(launch);
  let { page } = app;
  const explained = await numberIn(figure(page, 'R²'));
  await button(page, 'Pin this run').click();
  await page.getByRole('checkbox', { name: 'Sentiment' }).check();
  await expect(page.getByRole('checkbox', { name: 'Sentiment' })).toBeChecked();
  await page.getByRole('checkbox', { name: 'Followers' }).uncheck();
  await expect.poll(() => numberIn(figure(page, 'R²'))).toBeLessThan(explained);
  await typeNumber(page, ALPHA, '0.07');
  await expect(page.getByRole('list', { name: 'Legend' }).first()).toContainText('α');
  await button(page, 'Close workspace').click();
  await expect(button(page, 'Try the sample')).toBeVisible();

  page = await app.restart();
  await page.getByRole('button', { name: /sample-3000/ }).click();
  await goTo(page, 'Likes');
  await expect(page.getByRole('textbox', { name: ALPHA })).toHaveValue('0.07');
  await expect(page.getByRole('checkbox', { name: 'Followers' })).not.toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Sentiment' })).toBeChecked();
  await panel(page, 'Pinned runs').getByRole('button', { name: /^α/ }).click();
  await expect.poll(() => numberIn(figure(page, 'R²'))).toBe(explained);
});

test('a draft scores higher with more followers, and a point opens its post', async ({
  launch,
}) => {
  const { page } = await openLikes(launch);
  const score = async () =>
    Number(
      /About ([\d,]+)/
        .exec(await page.getByLabel('Draft’s score').innerText())![1]
        .replaceAll(',', ''),
    );
  await page.getByRole('textbox', { name: 'Draft post' }).fill('Swifts are back #birds');
  const typical = await score();
  await page.getByRole('spinbutton', { name: 'Followers' }).fill('5000000');
  await expect.poll(score).toBeGreaterThan(2 * typical);

  const residuals = panel(page, 'Residuals');
  await residuals.scrollIntoViewIfNeeded();
  const point = residuals.locator('circle').first();
  await point.hover({ force: true });
  await expect(residuals.locator('[aria-label=tip]')).toContainText('Actual likes');
  await point.click({ force: true });
  await expect(
    page.getByRole('dialog', { name: 'Post' }).getByRole('article').first(),
  ).toBeVisible();
});

test('a chart saves as a picture that stands alone', async ({ launch }) => {
  const app = await openLikes(launch);
  const save = async (name: string) => {
    await button(app.page, 'Export Cost as the descent runs').click();
    return readFileSync(await app.save(app.page.getByRole('menuitem', { name })));
  };
  const svg = (await save('SVG drawing')).toString();
  expect(svg).toMatch(/^<svg.*Cost as the descent runs.*Train.*Optimum/s);
  expect(svg).not.toContain('var(--');
  expect((await save('PNG image')).subarray(1, 4).toString()).toBe('PNG');
});

test('posts with no real likes and no retweets get a sentence, not a chart', async ({ launch }) => {
  const file = scratchPath('newborn.jsonl');
  const born = { timestamp_ms: '1603630800000' };
  writeFileSync(file, jsonLines([1, 2, 3].map((id) => tweet(id, born))));
  const { page } = await launch({ files: [file] });
  await goTo(page, 'Likes');
  await expect(page.getByText('No post has a real count of likes')).toBeVisible();
  await button(page, 'Basic').click();
  await expect(headline(page)).toHaveText('There is nothing to predict.');
  await goTo(page, 'Network');
  await page.getByLabel('Graph of').selectOption('retweet');
  await expect(page.getByText('no retweets')).toBeVisible();
});
