import { writeFileSync } from 'node:fs';
import { jsonLines, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import {
  button,
  expectSameRows,
  figure,
  headline,
  readCsv,
  sampleFile,
  scratchPath,
  shownRows,
} from './support/screens.ts';

function fileOf(name: string, records: unknown[]): string {
  writeFileSync(scratchPath(name), jsonLines(records));
  return scratchPath(name);
}

test('a dropped file opens, and says what was skipped and rejected @smoke', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await expect(button(page, 'Try the sample')).toBeVisible();
  const notice = { delete: { status: { id_str: '9' } } };
  await app.drop([
    fileOf('mixed.jsonl', [tweet(1), notice, '{"id_str": "cut', tweet(2), tweet(1)]),
  ]);
  await expect(headline(page)).toHaveText('2 posts by 1 account');
  const counts = { Records: '5', Added: '2', Merged: '1', Skipped: '1', Rejected: '1' };
  for (const [name, count] of Object.entries(counts))
    await expect(figure(page, name)).toHaveText(count);
  await expect(page.getByRole('list', { name: 'Rejected records' })).toContainText('Line 3:');

  await app.open([fileOf('more.jsonl', [tweet(3)])], button(page, 'Add files…'));
  await expect(headline(page)).toHaveText('3 posts by 1 account');

  writeFileSync(scratchPath('empty.jsonl'), '');
  await app.open([scratchPath('empty.jsonl')]);
  await expect(page.getByRole('alert')).toContainText('empty');
  await expect(headline(page)).toHaveText('3 posts by 1 account');
});

test('users’ text stays text on the page and in the export', async ({ launch }) => {
  const text = '=1+1 <img src=x onerror=alert(1)> مرحبا 🐦';
  const author = user(7, { name: '<b>Bold</b>' });
  const file = fileOf('text.jsonl', [tweet('1234567890123456789', { text, user: author })]);
  const app = await launch({ files: [file] });
  const { page } = app;
  await page.getByRole('gridcell', { name: text }).dblclick();
  await expect(page.getByRole('dialog')).toContainText(text);
  await page.getByRole('button', { name: '<b>Bold</b>' }).click();
  await expect(figure(page.getByRole('dialog'), 'Posts here')).toHaveText('1');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  const [row] = readCsv(await app.save(button(page, 'Export CSV')));
  expect(row).toMatchObject({ id: '1234567890123456789', text: `'${text}` });
});

test('the table sorts, reaches its last row and copies from the keyboard @smoke', async ({
  launch,
}) => {
  const app = await launch({ files: [await sampleFile()] });
  const { page } = app;
  const grid = page.getByRole('grid');
  await button(grid, 'likes').click();
  const saved = readCsv(await app.save(button(page, 'Export CSV')));
  const likes = saved.map((row) => Number(row.likes));
  expect(likes).toEqual([...likes].sort((a, b) => b - a));
  expectSameRows(await shownRows(grid), saved);
  expect(await grid.getByRole('row').count()).toBeLessThan(60);

  await grid.focus();
  await page.keyboard.press('End');
  await expect(grid.getByRole('row', { selected: true })).toContainText(saved.at(-1)!.id);
  await expect(grid.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.01 });
  await page.keyboard.press('Shift+ArrowUp');
  await page.keyboard.press('ControlOrMeta+c');
  await expect(page.getByText('Copied 2 rows')).toBeVisible();
  if (app.electron) {
    expect(await app.electron.evaluate(({ clipboard }) => clipboard.readText())).toContain(
      saved.at(-2)!.id,
    );
  } else {
    await page.context().clearPermissions();
    await page.context().grantPermissions([]);
    await page.keyboard.press('ControlOrMeta+c');
    await expect(page.getByRole('alert')).toContainText('Allow this page to use the clipboard');
  }
});

test('the sample opens, and the command palette moves between screens', async ({ launch }) => {
  const { page } = await launch();
  await button(page, 'Try the sample').click();
  await expect(figure(page, 'Records')).toHaveText('20,000');
  await page.getByRole('button', { name: 'Commands' }).click();
  await page.keyboard.type('go lik');
  await page.keyboard.press('Enter');
  await expect(headline(page)).toContainText('“Followers” matters most');
});
