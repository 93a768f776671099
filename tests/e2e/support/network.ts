import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { entities, jsonLines, retweet, tweet, user } from '../../support/tweets.ts';
import type { App } from './launch.ts';
import { button, scratchPath } from './screens.ts';

/** Who retweets whom, one a day from 1 March: a triangle 1–2–3, a tail 5 → 4 → 1, and 7 → 6 apart. */
const RETWEETS = [
  [2, 1],
  [2, 1],
  [3, 1],
  [4, 1],
  [2, 3],
  [5, 4],
  [7, 6],
];

/** Also a thread, 900 ← 901 ← 902 and 900 ← 903, and a name that XML cannot hold. */
export function smallNetwork(): string {
  const account = (id) => user(id, id === 6 ? { screen_name: 'six\u0001<&>' } : {});
  const retweets = RETWEETS.map(([from, to], at) => {
    const original = tweet(10 + at, { user: account(to), text: `Original ${at} by ${to}` });
    const created_at = `2021-03-0${at + 1}T12:00:00Z`;
    return retweet(100 + at, original, { user: account(from), created_at });
  });
  const replies = [[900], [901, 900], [902, 901], [903, 900]].map(([id, to]) =>
    tweet(id, {
      user: user(id),
      in_reply_to_status_id_str: to && String(to),
      entities: entities({ hashtags: ['rain', `day${id % 2}`] }),
    }),
  );
  writeFileSync(scratchPath('network.jsonl'), jsonLines([...retweets, ...replies]));
  return scratchPath('network.jsonl');
}

export async function search(page: Page, box: string, text: string): Promise<void> {
  await page.getByRole('combobox', { name: box, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });

export async function exportGraph(app: App, choice: string): Promise<string> {
  await button(app.page, 'Export graph').click();
  return app.save(app.page.getByRole('menuitem', { name: choice }));
}

/** Where the nodes are on the screen, the largest last, taken from the picture of what is in view. */
export async function nodePlaces(app: App, svg: string) {
  const box = (await app.page.getByRole('img', { name: 'Network drawing' }).boundingBox())!;
  return app.page.evaluate(
    ([text, { x, y, width }]) => {
      const drawing = new DOMParser()
        .parseFromString(text, 'image/svg+xml')
        .querySelector('svg svg');
      const scale = width / Number(drawing.getAttribute('width'));
      return [...drawing.querySelectorAll('circle:not([stroke])')].map((disc) => ({
        x: x + scale * disc.cx.baseVal.value,
        y: y + scale * disc.cy.baseVal.value,
      }));
    },
    [svg, box],
  );
}
