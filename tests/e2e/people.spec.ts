import { writeFileSync } from 'node:fs';
import { entities, jsonLines, retweet, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { tab } from './support/network.ts';
import {
  button,
  figure,
  goTo,
  headline,
  layoutSettled,
  panel,
  readCsv,
  sampleFile,
  scratchPath,
  shownRows,
  typeNumber,
} from './support/screens.ts';

/** 1 and 2 retweet the same three posts, ten seconds apart. Much later, 3 retweets one, and another with 4. */
function retweeters(): string {
  const originals = [1, 2, 3, 4].map((day) =>
    tweet(10 + day, { user: user(9), text: `Original ${day}` }),
  );
  const act = (by, day, time) =>
    retweet(100 * by + day, originals[day - 1], { user: user(by), created_at: `2021-03-${time}Z` });
  const together = [1, 2, 3].flatMap((day) => [
    act(1, day, `0${day}T12:00:00`),
    act(2, day, `0${day}T12:00:10`),
  ]);
  const posts = [
    ...together,
    act(3, 1, '02T18:00:00'),
    act(3, 4, '05T18:00:00'),
    act(4, 4, '06T18:00:00'),
    tweet(500, { user: user(5) }),
  ];
  writeFileSync(scratchPath('retweeters.jsonl'), jsonLines(posts));
  return scratchPath('retweeters.jsonl');
}

async function find(page, handle: string) {
  await page.getByRole('combobox', { name: 'Find an account' }).fill(handle);
  await page.getByRole('listbox').getByRole('option').first().click();
}

test('an account’s neighbours show the posts in common, and export for everyone @smoke', async ({
  launch,
}) => {
  const app = await launch({ files: [retweeters()] });
  const { page } = app;
  await goTo(page, 'People');
  await find(page, '@USER1');
  const similar = panel(page, 'Similar by TF-IDF');
  await expect(similar.getByRole('listitem')).toHaveText([
    /@user2.*1\.00\s*3 posts in common/s,
    /@user3.*1 post in common: Original 1/s,
  ]);
  const saved = readCsv(await app.save(button(similar, 'Export all')));
  expect(saved.map(({ user_id, other_id }) => user_id + other_id)).toEqual([
    '12',
    '13',
    '21',
    '23',
    '34',
    '31',
    '32',
    '43',
  ]);

  await similar.getByRole('button', { name: '@user3' }).click();
  await expect(page.getByText('@user3 · id 3')).toBeVisible();
  await find(page, 'user5');
  await expect(similar.getByRole('status')).toContainText('@user5');
  await expect(similar.getByRole('listitem')).toHaveCount(0);
});

test('a pair that acts together opens its posts and its network, and leads back', async ({
  launch,
}) => {
  const { page } = await launch({ files: [retweeters()] });
  await goTo(page, 'People');
  await tab(page, 'Coordination').click();
  await expect(headline(page)).toHaveText(
    '1 pair of accounts retweeted the same post within 60 seconds, at least twice.',
  );
  await expect(page.getByText('A viral post also produces coincidences')).toBeVisible();
  await panel(page, 'Its pairs').getByRole('button').click();
  await expect(page.getByRole('dialog').getByRole('heading', { level: 3 })).toHaveText(
    Array(3).fill('10 seconds apart'),
  );
  await page.keyboard.press('Escape');

  await button(page, 'Show as network').click();
  await layoutSettled(page);
  await expect(figure(page, 'Edges')).toHaveText('1');
  await page.getByRole('combobox', { name: 'Find an account' }).fill('user2');
  await page.keyboard.press('Enter');
  await button(page, 'Open in People').click();
  await expect(page.getByText('@user2 · id 2')).toBeVisible();

  await tab(page, 'Coordination').click();
  await typeNumber(page, 'Seconds apart (window)', '9');
  await expect(headline(page)).toContainText('No two accounts');
});

test('recommendations come with reasons and a hit rate, and follow the settings', async ({
  launch,
}) => {
  const app = await launch({ files: [await sampleFile(1500)] });
  const { page } = app;
  await goTo(page, 'People');
  await button(page, 'Classic').click();
  await expect(page.getByText('Fitted with rank 8, regParam 0.01 and alpha 1.')).toBeVisible({
    timeout: 60_000,
  });
  await typeNumber(page, 'Factors (rank)', '4');
  await expect(page.getByText('Fitted with rank 4,')).toBeVisible({ timeout: 60_000 });
  await expect(panel(page, 'ALS loss')).toBeVisible();
  const advice = panel(page, 'Accounts to mention').first().getByRole('listitem');
  await expect(async () => {
    if ((await advice.count()) === 0) await button(page, 'Pick one at random').click();
    await expect(advice).toHaveCount(5, { timeout: 2000 });
  }).toPass();
  await expect(advice.first()).toContainText(/mention/i);

  const [, shown] = /id (\d+)/.exec(await page.getByText(/· id \d+/).innerText());
  const saved = readCsv(
    await app.save(button(panel(page, 'Accounts to mention').first(), 'Export all')),
  );
  await expect(advice).toContainText(
    saved.filter(({ user_id }) => user_id === shown).map((row) => row.recommended_handle),
  );
  await advice.last().getByRole('button').click();
  await expect(headline(page)).toBeInViewport();
});

test('rules follow the sliders and open their posts, and too many are refused', async ({
  launch,
}) => {
  const crowd = Array.from({ length: 30 }, (_, at) => `tag${at}`);
  const baskets = [...Array(6).fill(['rain', 'wind']), ...Array(2).fill(['rain']), ['sun'], crowd];
  const posts = baskets.map((hashtags, at) => tweet(at + 1, { entities: entities({ hashtags }) }));
  writeFileSync(scratchPath('weather.jsonl'), jsonLines(posts));
  const { page } = await launch({ files: [scratchPath('weather.jsonl')] });
  await goTo(page, 'Patterns');
  await page.getByLabel('Items', { exact: true }).selectOption('hashtags');
  await typeNumber(page, 'Support (minSupport)', '0.5');
  const rules = panel(page, 'The strongest rules').getByRole('button');
  await expect(rules).toHaveText([
    /with #wind, all also have #rain, which is 1\.3 times/,
    /with #rain, 75% also have #wind/,
  ]);
  await page.getByRole('slider', { name: 'Confidence (minConfidence)' }).fill('0.8');
  await expect(rules).toHaveCount(1);
  await rules.click();
  await expect(page.getByRole('dialog').getByRole('article')).toHaveCount(6);
  await page.keyboard.press('Escape');

  await page.getByRole('slider', { name: 'Confidence (minConfidence)' }).fill('0.7');
  await tab(page, 'Predictions').click();
  const predicted = (await shownRows(page.getByRole('grid'))).filter(
    ({ prediction }) => prediction,
  );
  expect(predicted.map(({ items, prediction }) => [items, prediction])).toEqual(
    Array(2).fill(['rain', 'wind']),
  );

  await typeNumber(page, 'Support (minSupport)', '0.1');
  await expect(page.getByRole('main', { name: 'Patterns' })).toContainText(/more than 50,000/i);
  await button(page, 'Use a support of 0.2').click();
  await expect(rules).toHaveCount(2);
});
