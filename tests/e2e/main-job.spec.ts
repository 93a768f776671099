import { readFileSync } from 'node:fs';
import { hasRealData, NO_REAL_DATA, realFile } from '../support/real-data.ts';
import { expect, test } from './support/app.ts';
import type { App } from './support/app.ts';
import {
  button,
  expectSameRows,
  figure,
  goTo,
  headline,
  huesIn,
  layoutSettled,
  numberIn,
  panel,
  readCsv,
  sampleFile,
  shownRows,
} from './support/screens.ts';

/** Opens a file, tunes the model, sees the graph and exports. Gives the exported nodes. */
async function doMainJob(app: App, file: string, records: number) {
  const { page } = app;
  await app.open([file]);
  await expect(figure(page, 'Records')).toHaveText(records.toLocaleString('en-US'));

  await goTo(page, 'Likes');
  await expect(headline(page)).toContainText('matters most');
  const curve = page.locator('.train-cost path');
  const drawn = await curve.getAttribute('d');
  const steps = await numberIn(figure(page, 'Steps'));
  const alpha = page.getByRole('slider', { name: 'Learning rate (alpha)' });
  await alpha.fill('-2');
  await expect(curve).not.toHaveAttribute('d', drawn!);
  const slowSteps = await numberIn(figure(page, 'Steps'));
  expect(slowSteps).toBeGreaterThan(5 * steps);
  await page.getByRole('slider', { name: 'Stopping threshold (sigma)' }).fill('-3');
  await expect(page.locator('[data-code=stopped-early]')).toBeVisible();
  expect(await numberIn(figure(page, 'Steps'))).toBeLessThan(slowSteps);

  await alpha.fill('0.5');
  await expect(headline(page)).toHaveText('The descent diverges.');
  await button(page, 'Use settings that converge').click();
  await expect(headline(page)).toContainText('matters most');
  await expect(page.locator('[data-code=diverged]')).toBeHidden();

  const tables = panel(page, 'Tables');
  for (const name of ['Coefficients', 'Convergence', 'Predictions']) {
    await tables.getByRole('tab', { name }).click();
    await page.waitForTimeout(200);
    const shown = await shownRows(tables.getByRole('grid', { name }));
    const saved = readCsv(await app.save(button(tables, 'Export CSV')));
    expectSameRows(shown, saved);
    if (name !== 'Predictions') continue;
    // The cost on screen comes from the moments, and the predictions from the rows.
    const errors = saved
      .filter(({ split }) => split === 'test')
      .map((row) => Number(row.predicted) - Number(row.actual));
    const cost = errors.reduce((sum, error) => sum + error ** 2, 0) / (2 * errors.length);
    expect(await numberIn(figure(page, 'Test cost'))).toBe(Number(cost.toPrecision(4)));
  }

  await goTo(page, 'Network');
  const drawing = page.getByRole('img', { name: 'Network drawing' });
  await layoutSettled(page);
  expect(await huesIn(drawing)).toBeGreaterThanOrEqual(4);
  const shown = await shownRows(page.getByRole('grid', { name: 'nodes' }));
  const nodes = readCsv(await app.save(button(page, 'Export CSV')));
  expectSameRows(shown, nodes);
  expect(await numberIn(figure(page, 'Accounts'))).toBe(nodes.length);
  return nodes;
}

test('the main job, on the sample @smoke', async ({ launch }) => {
  await doMainJob(await launch(), await sampleFile(3000), 3000);
});

test.describe('on real collections', () => {
  test.skip(!hasRealData, NO_REAL_DATA);

  test('the main job, on a conference’s posts', async ({ launch }) => {
    const name = 'v1/ieeevis-2020.dump.bz2';
    const known = JSON.parse(readFileSync(realFile('expected.json'), 'utf8'))[name];
    const nodes = await doMainJob(await launch(), realFile(name), known.records);
    expect(nodes).toHaveLength(known.retweetNetwork.nodes);
    const corners = nodes.reduce((sum, { triangles }) => sum + Number(triangles), 0);
    expect(corners / 3).toBe(known.retweetNetwork.triangles);
  });

  test('on StockNet the default beats the baseline, and the audience preset warns', async ({
    launch,
  }) => {
    const { page } = await launch({ files: [realFile('v1/stocknet.jsonl.gz')] });
    await expect(figure(page, 'Records')).toHaveText('119,844', { timeout: 90_000 });
    await goTo(page, 'Likes');
    expect(await numberIn(figure(page, 'R²'))).toBeGreaterThan(0.3);
    await expect(page.getByRole('list', { name: 'Warnings' })).toBeHidden();
    await button(page, 'Audience').click();
    await expect(page.locator('[data-code=stopped-early]')).toBeVisible();
    await expect(page.locator('[data-code=worse-than-baseline]')).toBeVisible();
    await button(page, 'Use settings that converge').click();
    await expect(page.locator('[data-code=stopped-early]')).toBeHidden();
  });
});
