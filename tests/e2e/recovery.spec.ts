import { readdirSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import { button, figure, goTo, headline, sampleFile, typeNumber } from './support/screens.ts';

const ALPHA = 'Learning rate (alpha)';

test('when the engine dies, the window says so and carries on @smoke', async ({ launch }) => {
  const app = await launch({ files: [await sampleFile()] });
  const { page } = app;
  await goTo(page, 'Likes');
  await typeNumber(page, ALPHA, '0.03');
  await app.killEngine();
  await expect(page.getByRole('alert')).toContainText('a new one has taken over');
  await expect(page.getByRole('textbox', { name: ALPHA })).toHaveValue('0.03');
  await goTo(page, 'Network');
  await expect(headline(page)).toContainText('most widely');
});

test('an import that is cancelled or killed leaves nothing, and can be tried again', async ({
  launch,
}) => {
  const file = await sampleFile(60_000);
  const app = await launch();
  const { page } = app;
  const reading = page.getByRole('progressbar', { name: /^Reading/ });
  const workspaces = () => readdirSync(app.home).filter((name) => name.includes('.roost'));

  await app.open([file]);
  await expect(reading).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('status')).toContainText('Cancelled');
  expect(workspaces()).toEqual([]);

  await app.open([file]);
  await expect(reading).toBeVisible();
  await app.killJob();
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  expect(workspaces()).toEqual([]);

  await app.open([await sampleFile()]);
  await expect(figure(page, 'Records')).toHaveText('3,000');
});
