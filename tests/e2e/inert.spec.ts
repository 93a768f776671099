import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { jsonLines, retweet, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { tab } from './support/network.ts';
import { button, goTo, headline, layoutSettled, panel, scratchPath } from './support/screens.ts';

/** It ends by turning the writing round, which must not reach whatever stands after it. */
const TAIL = '\u202etxt';
const hostile = (mark: string | number) => `=cmd() <i class=in>"${mark}'</i>${TAIL}`;

function hostilePosts(): string {
  const words = 'ferry pier harbour loaf oven flour good awful'.split(' ');
  const account = (id: number) =>
    user(id, { screen_name: hostile(id), name: hostile('name'), followers_count: id ** 3 });
  const posts = Array.from({ length: 60 }, (_, at) => {
    const created_at = new Date(Date.UTC(2021, 2, 1, 5 * at)).toISOString();
    const text = [at, at >> 3, at + 1].map((word) => words[word % 8]).join(' ');
    const original = tweet(100 + at, {
      created_at,
      text: `${text} <script>document.title = 'run'</script> ${hostile('text')}`,
      user: account(1 + (at % 4)),
      favorite_count: 1 + (at % 4) * 9 + (at % 7),
      retweet_count: 2,
      lang: hostile('lang'),
      source: `<a>=cmd() "client'${TAIL}</a>`,
      entities: {
        hashtags: ['a', at % 2].map((mark) => ({ text: hostile(mark) })),
        user_mentions: [{ id_str: `${5 + (at % 5)}`, screen_name: hostile(5 + (at % 5)) }],
        urls: [{ expanded_url: 'javascript:alert(1)' }],
      },
    });
    const by = (id: number) => retweet(1000 * id + at, original, { created_at, user: account(id) });
    return [original, by(5 + (at % 3)), by(8 + (at % 2))];
  });
  writeFileSync(scratchPath('hostile.jsonl'), jsonLines(posts.flat()));
  return scratchPath('hostile.jsonl');
}

/** The text in view that follows a reversal in the same run, and would be drawn backwards. */
function reversedText(page: Page): Promise<string[]> {
  return page.evaluate((tail) => {
    const reversed = new Set<string>();
    const nodes = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
      let run = node.parentElement!;
      if (!node.textContent!.includes(tail) || !run.checkVisibility()) continue;
      const flows = ({ display, unicodeBidi }: CSSStyleDeclaration) =>
        display === 'inline' && !/isolate|plaintext/.test(unicodeBidi);
      while (run instanceof HTMLElement && flows(getComputedStyle(run))) run = run.parentElement!;
      // A cell holds one value as it is exported, which may be a list.
      if (run.closest('[role=gridcell]')) continue;
      for (const after of run.textContent.split(tail).slice(1)) {
        if (!/^(\u2069|\n|\s*$)/.test(after)) reversed.add(run.textContent);
      }
    }
    return [...reversed];
  }, TAIL);
}

test('HTML, formulas, quotes and right-to-left marks stay text on every screen', async ({
  launch,
}) => {
  test.setTimeout(300_000);
  const { page } = await launch({ files: [hostilePosts()] });
  const main = page.getByRole('main');
  const check = async (place: string, within = main) => {
    await expect(within, place).toContainText('=cmd() <i class=in>"', { timeout: 60_000 });
    await expect(page.locator('i.in, body script:not([src]), [href^=javascript]')).toHaveCount(0);
    expect(await page.title()).toBe('hostile – Roost');
    expect.soft(await reversedText(page), place).toEqual([]);
  };
  await check('Data');
  await goTo(page, 'Explore');
  await check('Explore');
  await page.getByRole('button', { name: /^Select from Top hashtags/ }).press('Enter');
  await expect(page.getByLabel('Selected posts')).toHaveText('180 of 180 posts');
  await check('The chips', page.getByRole('group', { name: 'Selection', exact: true }));
  await check('Explore, with the lists in view');
  await panel(page, 'Reader').getByRole('button', { name: /UTC$/ }).first().click();
  await check('A thread', page.getByRole('dialog'));
  await page.keyboard.press('Escape');

  await goTo(page, 'Likes');
  await expect(headline(page)).toContainText('matter');
  await check('Likes');
  await goTo(page, 'Network');
  await layoutSettled(page);
  await check('Network');
  await goTo(page, 'Text');
  await panel(page, 'By hashtag').scrollIntoViewIfNeeded();
  await check('Mood');
  await tab(page, 'Label').click();
  await check('Label');
  await tab(page, 'Topics').click();
  await button(page, 'Find topics').click();
  await expect(headline(page)).toContainText('topics, the largest');
  await check('Topics');
  await goTo(page, 'People');
  await panel(page, 'Accounts to mention').getByText('=cmd()').first().waitFor();
  await check('Account');
  await tab(page, 'Coordination').click();
  await expect(headline(page)).toContainText(/pairs?/);
  await check('Coordination');
  await goTo(page, 'Patterns');
  await page.getByRole('combobox', { name: 'Items' }).selectOption('hashtags');
  await main.getByRole('grid').getByText('=cmd()').first().waitFor();
  await check('Patterns');
  await goTo(page, 'Pipelines');
  await page.getByRole('combobox', { name: 'Start from' }).selectOption('conversation');
  await check('Pipelines');
  await goTo(page, 'SQL');
  await main.getByRole('gridcell').first().waitFor();
  await check('SQL');
  await goTo(page, 'History');
  await check('History');
});
