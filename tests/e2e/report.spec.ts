import { readFileSync, writeFileSync } from 'node:fs';
import { jsonLines, retweet, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { button, goTo, headline, scratchPath } from './support/screens.ts';

test('a run in the history is saved as a report, under the pseudonym switch', async ({
  launch,
}) => {
  const file = scratchPath('reported.jsonl');
  const original = tweet(900, { user: user(900, { screen_name: 'star_account' }) });
  const posts = [1, 2, 3].map((id) => retweet(id, original, { user: user(id) }));
  writeFileSync(file, jsonLines(posts));
  const app = await launch({ files: [file] });
  const { page } = app;
  await expect(headline(page)).toContainText('posts');
  await goTo(page, 'Network');
  await expect(headline(page)).toBeVisible();
  await goTo(page, 'History');

  const dialog = page.getByRole('dialog', { name: 'Report on 1 run' });
  const save = async () => readFileSync(await app.save(button(dialog, 'Save report…')), 'utf8');
  await button(page, 'Report…').click();
  await dialog.getByRole('textbox', { name: 'Title' }).fill('<b>Stars</b>');
  const named = await save();
  expect(named).toContain('<h1>&lt;b&gt;Stars&lt;/b&gt;</h1>');
  expect(named).toContain('“star_account” has the highest PageRank');

  await button(page, 'Report…').click();
  await dialog.getByRole('switch', { name: 'Pseudonymise' }).click();
  const hidden = await save();
  expect(hidden).toMatch(/“user_[a-z]+” has the highest PageRank/);
  expect(hidden).not.toContain('star_account');
});
