import { writeFileSync } from 'node:fs';
import { entities, jsonLines, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { button, figure, goTo, headline, panel, scratchPath } from './support/screens.ts';

/** One a day from 1 to 10 March, with as many likes as the day. The last three are Japanese. */
function tenDays(): string {
  const posts = Array.from({ length: 10 }, (_, at) =>
    tweet(at + 1, {
      created_at: `2021-03-${String(at + 1).padStart(2, '0')}T09:30:00Z`,
      text:
        at < 7
          ? `The ferry ${at % 2 ? 'is late' : 'is early'}`
          : `今日は${at > 7 ? '東京' : '京都'}に行く`,
      lang: at < 7 ? 'en' : 'ja',
      favorite_count: at + 1,
      user: user(1 + (at % 2)),
      entities: entities({ hashtags: at < 4 ? ['pier'] : [] }),
    }),
  );
  writeFileSync(scratchPath('ten-days.jsonl'), jsonLines(posts));
  return scratchPath('ten-days.jsonl');
}

test('bars, the brush and a search make one selection, which is undone, saved and kept @smoke', async ({
  launch,
}) => {
  const { page } = await launch({ files: [tenDays()] });
  await goTo(page, 'Explore');
  const count = page.getByLabel('Selected posts');
  await expect(headline(page)).toHaveText(
    '10 posts by 2 accounts, from 1 Mar 2021 to 10 Mar 2021.',
  );
  await expect(figure(panel(page, 'Likes'), 'Median')).toHaveText('5.5');
  await expect(figure(panel(page, 'Likes'), 'Std. deviation')).toHaveText('3.03');

  const days = panel(page, 'Volume over time').locator('[aria-label=rect] > *');
  await days.nth(2).hover({ force: true });
  await page.mouse.down();
  await days.nth(8).hover({ force: true });
  await page.mouse.up();
  await expect(button(page, 'Remove 3 Mar 2021 to 9 Mar 2021')).toBeVisible();
  await expect(count).toHaveText('7 of 10 posts');
  await expect(figure(panel(page, 'Likes'), 'Minimum')).toHaveText('3');

  const languages = panel(page, 'Languages');
  await languages.scrollIntoViewIfNeeded();
  const japanese = languages.locator('[aria-label=bar] > *').nth(1);
  await japanese.hover({ force: true });
  await expect(languages.locator('[aria-label=tip]')).toContainText('Japanese');
  await japanese.click({ force: true });
  await expect(count).toHaveText('2 of 10 posts');

  await page.getByLabel('Search the text').fill('東京');
  await page.keyboard.press('Enter');
  await expect(count).toHaveText('1 of 10 posts');
  await expect(panel(page, 'Reader').getByRole('article')).toHaveCount(1);
  await expect(panel(page, 'Reader').locator('mark')).toHaveText('東京');
  await expect(panel(page, 'Reader').getByRole('paragraph')).toHaveText('今日は東京に行く');

  await button(page, 'Undo selection').click();
  await expect(count).toHaveText('2 of 10 posts');
  await button(page, 'Edit selection').click();
  await page.getByLabel('Name of the selection').fill('Spring in Japan');
  await page.keyboard.press('Enter');
  await button(page, 'Invert').click();
  await expect(count).toHaveText('8 of 10 posts');
  await button(page, 'Clear').click();
  await page.getByLabel('Condition in SQL').fill('lykes > 8');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('no such column: lykes');
  await page.getByLabel('Condition in SQL').fill('likes > 10');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No post is in this selection.')).toBeVisible();

  await page.reload();
  await expect(count).toHaveText('0 of 10 posts');
  await button(page, 'Edit selection').click();
  await page.getByRole('button', { name: /^Spring in Japan/ }).click();
  await goTo(page, 'Data');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '3');
});

test('a chart can be picked from by keyboard', async ({ launch }) => {
  const { page } = await launch({ files: [tenDays()] });
  await goTo(page, 'Explore');
  const hours = page.getByRole('button', { name: /^Select from the hours/ });
  for (let hour = 0; hour < 9; hour++) await hours.press('ArrowRight');
  await hours.press('Enter');
  // 1 and 8 March were Mondays.
  await expect(page.getByLabel('Selected posts')).toHaveText('2 of 10 posts');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByLabel('Selected posts')).toHaveText('10 posts');
});
