import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import {
  button,
  figure,
  goTo,
  headline,
  panel,
  sampleFile,
  scratchPath,
  shownRows,
} from './support/screens.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.cjs');
const AWKWARD = `<img src=x onerror="alert(1)"> it's $(id) \u202eשלום`;

const roost = (...args: string[]) => execFileSync(process.execPath, [CLI, ...args]).toString();
const runs = (page: Page) => page.getByRole('listbox', { name: 'Runs' }).getByRole('option');
const cell = (page: Page, title: string, row: string) =>
  panel(page, title)
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row, exact: true }) })
    .getByRole('cell');

test('runs are reopened, compared, rerun, copied and deleted', async ({ launch }) => {
  const path = scratchPath('history.roost');
  roost('import', path, await sampleFile());
  const app = await launch({ files: [path] });
  const { page } = app;
  await goTo(page, 'History');
  await expect(page.getByText('Nothing has been run yet.')).toBeVisible();

  const where = `likes > 2 AND text <> '${AWKWARD.replaceAll("'", "''")}'`;
  const fit = (...args: string[]) =>
    JSON.parse(roost('run', path, 'likes', '--where', where, '--json', ...args)).metrics;
  const [first, second] = [fit('--set', 'alpha=0.1'), fit('--set', 'alpha=0.05')];
  await goTo(page, 'Network');
  await expect(headline(page)).toContainText('most widely');
  await goTo(page, 'History');
  await expect(runs(page)).toHaveCount(3);
  await expect(headline(page)).toHaveText('Network on all posts');
  expect((await shownRows(page.getByRole('grid')))[0]).toHaveProperty('pagerank');

  await page.getByRole('combobox', { name: 'Analysis' }).selectOption('likes');
  await expect(runs(page)).toHaveCount(2);
  await expect(headline(page)).toHaveText(`Likes on ${where}`);
  await expect(page.getByRole('main').locator('img')).toHaveCount(0);
  await expect(cell(page, 'Metrics', 'Iterations')).toHaveText(
    second.iterations.toLocaleString('en'),
  );
  expect((await shownRows(page.getByRole('grid')))[0].feature).toBe('intercept');

  await button(page, 'Rerun').click();
  await expect(page.getByRole('status', { name: 'Rerun' })).toHaveText(
    'The numbers came out the same. The inputs have not changed.',
  );
  await expect(runs(page)).toHaveCount(2);

  await page.getByRole('tab', { name: 'sh, bash, zsh' }).click();
  await button(page, 'Copy command').click();
  await expect(page.getByText('Copied the command for run 2')).toBeVisible();
  if (process.platform !== 'win32') {
    const command = app.electron
      ? await app.electron.evaluate(({ clipboard }) => clipboard.readText())
      : await panel(page, 'Command').getByRole('code').textContent();
    const script = `roost() { "$NODE" "$CLI" "$@"; }\n${command} --json`;
    const env = { ...process.env, NODE: process.execPath, CLI };
    expect(JSON.parse(execFileSync('sh', ['-c', script], { env }).toString()).metrics).toEqual(
      second,
    );
  }

  await page.getByRole('listbox', { name: 'Runs' }).press('Shift+ArrowDown');
  await expect(headline(page)).toContainText('Learning rate (alpha) went from 0.1 to 0.05');
  await expect(cell(page, 'What that did', 'Iterations')).toHaveText([
    first.iterations.toLocaleString('en'),
    second.iterations.toLocaleString('en'),
    `+${(second.iterations - first.iterations).toLocaleString('en')}`,
  ]);

  await runs(page).filter({ hasText: 'Run 1' }).click();
  await page.keyboard.press('Delete');
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(runs(page)).toHaveCount(1);

  await button(page, 'Open in its screen').click();
  await expect(page.getByRole('main', { name: 'Likes' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('likes > 2');
  await expect(page.getByRole('textbox', { name: 'Learning rate (alpha)' })).toHaveValue('0.05');

  // The reopened run is no new entry. A drag is one, and leaving the screen does not lose it.
  const slider = page.getByRole('slider', { name: 'Learning rate (alpha)' });
  await expect(figure(page, 'Steps')).toHaveText(second.iterations.toLocaleString('en'));
  await slider.hover();
  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + height / 2, { steps: 20 });
  await page.mouse.up();
  const alpha = await page.getByRole('textbox', { name: 'Learning rate (alpha)' }).inputValue();
  await goTo(page, 'History');
  await runs(page).filter({ hasText: 'Run 4' }).click();
  await expect(headline(page)).toContainText('Likes on');
  await expect(page.getByRole('main').getByText('Run 4 ·').first()).toBeVisible();
  expect(Number(await cell(page, 'Recipe', 'Learning rate (alpha)').innerText())).toBe(
    Number(alpha),
  );
  await expect(page.getByText('Keeping a run…')).toBeHidden();
  await expect(runs(page)).toHaveCount(2);

  const more = scratchPath('more.jsonl');
  writeFileSync(
    more,
    '{"id_str":"7","text":"One more","favorite_count":9,"user":{"id_str":"8"}}\n',
  );
  roost('import', path, more);
  await goTo(page, 'Data');
  await goTo(page, 'History');
  await expect(page.getByText('the file more.jsonl was added')).toBeVisible();
});
