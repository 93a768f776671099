import { writeFileSync } from 'node:fs';
import { jsonLines, tweet } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { button, goTo, headline, scratchPath, shownRows } from './support/screens.ts';

const HOSTILE = '=cmd() <img src=x onerror=alert(1)> "it\'s" \u202eمرحبا';

test('a query is completed, answered, charted, stopped, narrowed and kept', async ({ launch }) => {
  const file = scratchPath('asked.jsonl');
  const posts = [HOSTILE, 'Two', 'Trois'].map((text, at) =>
    tweet(at + 1, { text, retweet_count: 9 - at, lang: at < 2 ? 'en' : 'fr' }),
  );
  writeFileSync(file, jsonLines(posts));
  const app = await launch({ files: [file] });
  const { page } = app;
  await expect(headline(page)).toContainText('3 posts');
  await goTo(page, 'SQL');
  const screen = page.getByRole('main', { name: 'SQL' });
  const editor = screen.getByRole('textbox', { name: 'Query', exact: true });
  const cells = screen.getByRole('gridcell');
  const run = async (sql: string) => {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(sql);
    await editor.press('ControlOrMeta+Enter');
  };

  expect((await shownRows(screen.getByRole('grid')))[0]).toMatchObject({ text: HOSTILE });
  await screen.getByRole('tab', { name: 'Chart' }).click();
  await expect(screen.getByRole('img', { name: 'Most retweeted posts' })).toContainText('=cmd()');
  await expect(screen.locator('img[src=x]')).toHaveCount(0);
  await screen.getByRole('tab', { name: 'Table', exact: true }).click();

  await editor.press('ControlOrMeta+a');
  await editor.pressSequentially('SELECT author_foll');
  await screen.getByRole('option', { name: /^author_followers/ }).click();
  await editor.pressSequentially(' FROM hasht');
  await screen.getByRole('option', { name: /^hashtags/ }).click();
  await expect(editor).toHaveText('SELECT author_followers FROM hashtags');
  await expect(editor.getByText('SELECT', { exact: true })).not.toHaveCSS(
    'color',
    await editor.evaluate((element) => getComputedStyle(element).color),
  );
  await editor.press('ControlOrMeta+Enter');
  await expect(screen.getByRole('alert')).toContainText('columns of hashtags are post_id, tag');

  await run('WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n');
  await button(screen, 'Stop').click();
  await expect(screen).toContainText('Cancelled.');

  const sql = 'SELECT count(*) AS n, 9007199254740993 AS n FROM posts';
  await run(sql);
  await expect(cells).toHaveText(['3', '9007199254740993']);
  await screen.getByRole('textbox', { name: 'Name this query' }).fill('Count');
  await button(screen, 'Save').click();

  await button(page, 'Edit selection').click();
  await page.getByRole('textbox', { name: 'Condition in SQL' }).fill("lang = 'en'");
  await page.keyboard.press('Enter');
  await expect(screen.getByRole('note')).toHaveText('Asked of the selection: 2 of 3 posts.');
  await page.keyboard.press('Escape');
  await expect(cells.first()).toHaveText('2');
  await editor.press('x');
  await editor.press('ControlOrMeta+z');
  await expect(editor).toHaveText(sql);
  await button(screen, 'Ask of all posts').click();
  await expect(cells.first()).toHaveText('3');

  await button(screen, 'Busiest hours').click();
  await expect(cells.first()).toHaveText('13:00');
  await page.reload();
  await button(screen, 'Count').click();
  await expect(editor).toHaveText(sql);
});
