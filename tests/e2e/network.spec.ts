import { writeFileSync } from 'node:fs';
import { jsonLines, retweet, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { figure, goTo, headline, scratchPath } from './support/screens.ts';

test('an account found by search shows its degrees, triangles and posts', async ({ launch }) => {
  const pairs = [
    [2, 1],
    [3, 1],
    [4, 1],
    [2, 3],
  ];
  const records = pairs.map(([from, to], at) =>
    retweet(100 + at, tweet(to, { user: user(to) }), { user: user(from) }),
  );
  writeFileSync(scratchPath('triangle.jsonl'), jsonLines(records));
  const { page } = await launch({ files: [scratchPath('triangle.jsonl')] });
  await goTo(page, 'Network');
  await expect(headline(page)).toHaveText('user1 is retweeted most widely, by 3 accounts.');
  await page.getByRole('combobox', { name: 'Find an account' }).fill('@USER3');
  await page.keyboard.press('Enter');
  const aside = page.getByRole('complementary');
  await expect(figure(aside, 'In-degree')).toHaveText('1');
  await expect(figure(aside, 'Out-degree')).toHaveText('1');
  await expect(figure(aside, 'Triangles')).toHaveText('1');
  await expect(aside).toContainText('Post 3');
});
