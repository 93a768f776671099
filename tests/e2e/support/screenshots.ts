// Takes the manual's pictures, of the synthetic sample: `npm run screenshots`.
import { join } from 'node:path';
import { launchApp } from './launch.ts';
import { button, figure, goTo, layoutSettled, panel, typeNumber } from './screens.ts';

const app = await launchApp();
const { page } = app;
// The status bar names a folder on this machine, so it is left out.
const size = { width: 1360, height: 900 };
const take = async (name: string) => {
  await page.mouse.move(0, size.height - 1);
  await page.waitForTimeout(1000);
  const path = join(import.meta.dirname, `../../../docs/images/${name}.png`);
  await page.screenshot({ path, clip: { x: 0, y: 0, ...size, height: size.height - 40 } });
};

await app.setSize(size.width, size.height);
await button(page, 'Try the sample').click();
await goTo(page, 'Likes');
await typeNumber(page, 'Learning rate (alpha)', '0.01');
await button(page, 'Pin this run').click();
await button(page, 'Default').click();
await figure(page, 'Steps').waitFor();
await take('likes');
await goTo(page, 'Network');
await layoutSettled(page);
await take('network');
await goTo(page, 'Text');
await panel(page, 'By hashtag').waitFor();
await take('text');
await goTo(page, 'People');
await panel(page, 'Accounts to mention')
  .getByRole('listitem')
  .first()
  .waitFor({ timeout: 120_000 });
await take('people');
await goTo(page, 'Pipelines');
await page.getByRole('combobox', { name: 'Start from' }).selectOption('conversation');
await panel(page, 'The first rows after stage 4').getByRole('gridcell').first().waitFor();
await take('pipelines');
await goTo(page, 'Explore');
const periods = panel(page, 'Volume over time').locator('[aria-label=rect] > *');
await periods.nth(12).hover({ force: true });
await page.mouse.down();
await periods.nth(40).hover({ force: true });
await page.mouse.up();
await page.getByLabel('Search the text').fill('train OR ferry');
await page.keyboard.press('Enter');
await page.locator('.dashboard[aria-busy=false]').waitFor();
await take('explore');
await app.close();
