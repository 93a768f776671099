import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { PIPELINE_PRESETS } from '../../core/contract/analyses/pipeline-presets.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../support/real-data.ts';
import { expect, test } from './support/app.ts';
import { tab } from './support/network.ts';
import {
  addTable,
  button,
  figure,
  goTo,
  headline,
  panel,
  sampleFile,
  scratchPath,
  shownRows,
} from './support/screens.ts';

/** mass = 3 × size + 2, exactly. */
function eggs(name: string, sizes: number[], withMass = true): string {
  const rows = sizes.map((size) => `egg ${size},${size}${withMass ? `,${3 * size + 2}` : ''}`);
  writeFileSync(scratchPath(name), [`name,size${withMass ? ',mass' : ''}`, ...rows].join('\n'));
  return scratchPath(name);
}
const SIZES = Array.from({ length: 200 }, (_, at) => at + 1);

async function addStage(page: Page, name: string) {
  await button(page, 'Add a stage').click();
  await page.getByLabel('Find a stage').fill(name);
  await page.keyboard.press('Enter');
}

async function openLine(launch) {
  const app = await launch();
  await addTable(app, eggs('eggs.csv', SIZES), 'Open…');
  await goTo(app.page, 'Pipelines');
  await expect(panel(app.page, 'The first rows').getByRole('gridcell').first()).toBeVisible();
  await addStage(app.page, 'VectorAssembler');
  await addStage(app.page, 'LinearRegression');
  await app.page.getByRole('combobox', { name: 'Label (labelCol)' }).selectOption('mass');
  return app;
}

test('a pipeline is built, previewed, broken, undone, saved and applied @smoke', async ({
  launch,
}) => {
  const app = await openLine(launch);
  const { page } = app;
  const [first] = await shownRows(panel(page, 'The first rows after stage 2').getByRole('grid'));
  expect(first).toMatchObject({ size: '1', prediction: '5' });

  await button(page, 'Move up').click();
  await expect(page.getByRole('alert')).toHaveText('There is no column "features".');
  await expect(button(page, 'Run')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+z');
  await button(page, 'Run').click();
  await expect(figure(page, 'R²')).toHaveText('1');
  await expect(panel(page, 'Residuals')).toBeVisible();
  await button(page, 'Save model').click();
  await expect(button(page, 'Score')).toBeVisible();

  await addTable(app, eggs('others.csv', [1000, 2000], false));
  await goTo(page, 'Pipelines');
  await page.getByLabel('To score').selectOption('others');
  await button(page, 'Score').click();
  await expect(headline(page)).toHaveText('The model has scored 2 rows.');
  const scored = await shownRows(panel(page, 'Tables').getByRole('grid'));
  expect(scored.map(({ predicted }) => predicted)).toEqual(['3,002', '6,002']);
});

test('a grid ranks no penalty first on exact data', async ({ launch }) => {
  const { page } = await openLine(launch);
  const penalty = page.getByRole('group', { name: 'Regularisation (regParam)' });
  await button(penalty, 'Try several values').click();
  await penalty.getByRole('textbox').fill('100, 0, 10');
  await page.keyboard.press('Enter');
  await button(page, 'Tune over 3 settings').click();
  await expect(figure(page, 'R²')).toHaveText('1');
  const ranking = await shownRows(panel(page, 'Ranking').getByRole('grid'));
  expect(ranking.map(({ regParam }) => regParam)).toEqual(['0', '10', '100']);
  await expect(
    panel(page, 'Tuning').first().locator('[aria-label=cell]').first().locator('> *'),
  ).toHaveCount(3);
});

test('a wrong pattern is explained, and an endless one can be stopped', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  writeFileSync(scratchPath('long.csv'), `text,n\n${'a'.repeat(60)}!,1\nsome other words,2\n`);
  await addTable(app, scratchPath('long.csv'), 'Open…');
  await goTo(page, 'Pipelines');
  await expect(panel(page, 'The first rows').getByRole('gridcell').first()).toBeVisible();
  await addStage(page, 'CountMatches');
  const pattern = page.getByRole('textbox', { name: /pattern/i });
  await pattern.fill('(a');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('(a');

  await pattern.fill('(a+)+$');
  await page.keyboard.press('Enter');
  await button(page, 'Run').click();
  await button(page, 'Stop').click();
  await expect(button(page, 'Try again')).toBeVisible();
  await tab(page, 'Stages').click();
  await pattern.fill('a');
  await page.keyboard.press('Enter');
  const rows = await shownRows(panel(page, 'The first rows after stage 1').getByRole('grid'));
  expect(Object.values(rows[0])[0]).toBe('60');
});

test('every preset runs from the window', async ({ launch }) => {
  test.skip(!hasRealData, NO_REAL_DATA);
  test.slow();
  const app = await launch({ files: [await sampleFile()] });
  const { page } = app;
  await addTable(app, realFile('tables/stackoverflow.csv'));
  await goTo(page, 'Pipelines');
  for (const name of Object.keys(PIPELINE_PRESETS)) {
    await page.getByLabel('Start from', { exact: true }).selectOption(name);
    await page.getByRole('button', { name: /^(Run$|Tune over)/ }).click();
    await expect(panel(page, 'Tables').getByRole('gridcell').first()).toBeVisible({
      timeout: 90_000,
    });
    await expect(page.getByRole('main', { name: 'Pipelines' })).not.toContainText(/NaN|Infinity/);
  }
});

test('a classifier waits for its label, and one of text is numbered for it', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const rows = SIZES.map((size) => `${size},${size > 100 ? 'large' : 'small'}`);
  writeFileSync(scratchPath('graded.csv'), ['size,grade', ...rows].join('\n'));
  await addTable(app, scratchPath('graded.csv'), 'Open…');
  await goTo(page, 'Pipelines');
  await expect(panel(page, 'The first rows').getByRole('gridcell').first()).toBeVisible();
  await addStage(page, 'VectorAssembler');
  await addStage(page, 'LogisticRegression');
  await expect(button(page, 'Run')).toBeDisabled();
  await page.getByRole('combobox', { name: 'Label (labelCol)' }).selectOption('grade');
  await button(page, 'Run').click();
  await expect(figure(page, 'Accuracy')).toHaveText(/^(9\d|100)\./);
  await expect(page.getByRole('combobox', { name: 'Class' }).first()).toContainText('large');
});
