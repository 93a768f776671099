import { appendFileSync, writeFileSync } from 'node:fs';
import { jsonLines, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { button, headline, scratchPath, shownRows } from './support/screens.ts';

function fileOf(name: string, content: string): string {
  writeFileSync(scratchPath(name), content);
  return scratchPath(name);
}

const SHEET = [
  'TweetText;tweet_created;favorites;score;who',
  'Rain on the way #weather;03/04/2021 12:00;3;1,5;ada',
  'Sun at last, @ada;05/06/2021 12:00;12;2,5;bo',
].join('\n');

test('a guessed file is previewed, and is read as the preview was set @smoke', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const dialog = page.getByRole('dialog', { name: 'Check how it is read' });
  await app.open([fileOf('sheet.csv', SHEET)]);
  await button(dialog, 'Cancel').click();
  await expect(button(page, 'Try the sample')).toBeEnabled();

  await app.open([scratchPath('sheet.csv')]);
  await expect(dialog.getByLabel('Separator')).toHaveValue(';');
  await dialog.getByLabel('Date order').selectOption('day-first');
  await dialog.getByLabel('Time zone').selectOption('Asia/Tokyo');
  await dialog.getByLabel('Author’s handle').selectOption('who');
  await expect(dialog.getByRole('gridcell', { name: '2021-04-03T03:00:00Z' })).toBeVisible();
  await button(dialog, 'Import').click();
  await expect(headline(page)).toHaveText('2 posts by 2 accounts');
  expect(await shownRows(page.getByRole('grid'))).toMatchObject([
    { author_handle: 'ada', created_at: '2021-04-03T03:00:00Z', likes: '3', score: '1.5' },
    { author_handle: 'bo', created_at: '2021-06-05T03:00:00Z', likes: '12', score: '2.5' },
  ]);
});

test('a JSON path is kept, a table is added, and a source is removed', async ({ launch }) => {
  const app = await launch({ files: [fileOf('first.jsonl', jsonLines([tweet(1)]))] });
  const { page } = app;
  const placed = tweet(2, { user: user(2, { location: 'Cork' }) });
  await app.open(
    [fileOf('second.jsonl', jsonLines([placed]))],
    button(page, 'Import with options…'),
  );
  await page.getByRole('combobox', { name: 'Add a JSON path' }).fill('locat');
  await page.keyboard.press('Enter');
  await button(page, 'Import').click();
  await expect(headline(page)).toHaveText('2 posts by 2 accounts');
  expect((await shownRows(page.getByRole('grid')))[1]['user.location']).toBe('Cork');

  await app.open(
    [fileOf('towns.csv', 'town,people\nCork,224004\nSligo,20608\n')],
    button(page, 'Add files…'),
  );
  await button(page, 'Import').click();
  await expect(page.getByRole('gridcell', { name: 'Sligo' })).toBeVisible();

  await button(page.getByRole('article', { name: 'second.jsonl' }), 'Remove this source').click();
  await button(page, 'Remove').click();
  await expect(headline(page)).toContainText('1 post by 1 account');
});

test('a followed file’s new lines arrive once they are whole', async ({ launch }) => {
  const file = fileOf('live.jsonl', jsonLines([tweet(1)]));
  const { page } = await launch({ files: [file] });
  await page.getByLabel('Keep following this file').check();
  const [second, third] = [2, 3].map((id) => jsonLines([tweet(id)]));
  appendFileSync(file, second + third.slice(0, 40));
  await expect(headline(page)).toHaveText('2 posts by 1 account');
  appendFileSync(file, third.slice(40));
  await expect(page.getByRole('gridcell', { name: 'Post 3' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Rejected records' })).toBeHidden();
});
