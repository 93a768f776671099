import { writeFileSync } from 'node:fs';
import { jsonLines, tweet, entities } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { tab } from './support/network.ts';
import {
  addTable,
  button,
  figure,
  goTo,
  headline,
  panel,
  sampleFile,
  scratchPath,
  shownRows,
} from './support/screens.ts';

/** Four that the lexicon calls positive, two negative and two neutral. */
function moodyPosts(): string {
  const texts = ['I love the river', 'A wonderful heron', 'Such a happy otter', 'Great swim today'];
  const all = [...texts, 'I hate the bus', 'A terrible queue', 'The bus is blue', 'It is Tuesday'];
  const posts = all.map((text, at) =>
    tweet(at + 1, { text, entities: entities({ hashtags: [at < 4 ? 'river' : 'town'] }) }),
  );
  writeFileSync(scratchPath('moody.jsonl'), jsonLines(posts));
  return scratchPath('moody.jsonl');
}

/** The animal alone decides the label. */
function labelledTexts(): string {
  const places = ['pond', 'lane', 'barn', 'hill', 'wood', 'yard', 'moor', 'ford', 'mill', 'glen'];
  const rows = places.flatMap((place) =>
    ['saw', 'heard', 'drew', 'fed', 'met'].flatMap((verb) => [
      `bird,we ${verb} a heron by the ${place}`,
      `beast,we ${verb} an otter by the ${place}`,
    ]),
  );
  writeFileSync(scratchPath('animals.csv'), ['label,text', ...rows].join('\n'));
  return scratchPath('animals.csv');
}

test('the mood opens by itself, and a typed text has its deciding word marked @smoke', async ({
  launch,
}) => {
  const { page } = await launch({ files: [moodyPosts()] });
  await goTo(page, 'Text');
  await expect(headline(page)).toHaveText(
    '50% of the posts read as positive, 25% as negative and 25% as neutral.',
  );
  await expect(panel(page, 'negative')).toContainText('I hate the bus');

  const hashtags = panel(page, 'By hashtag');
  await hashtags.scrollIntoViewIfNeeded();
  const bar = hashtags.locator('[aria-label=bar] > *').first();
  await bar.hover({ force: true });
  await expect(hashtags.locator('[aria-label=tip]')).toContainText('positive: 100% of 4 posts');
  await bar.click({ force: true });
  await expect(panel(page, 'Example posts')).toContainText('#river');
  await expect(panel(page, 'negative')).toBeHidden();

  await page.getByLabel('Text to score').fill('the <b>soup</b> was horrible');
  await expect(panel(page, 'Score a text').locator('.marked mark')).toHaveText(['horrible']);
  await expect(panel(page, 'Score a text').locator('.marked')).toHaveText(
    'the <b>soup</b> was horrible',
  );
});

test('a labelled file trains a model, which is compared, explained and applied', async ({
  launch,
}) => {
  const app = await launch({ files: [moodyPosts()] });
  const { page } = app;
  await addTable(app, labelledTexts());
  await goTo(page, 'Text');
  await tab(page, 'Train').click();
  await page.getByLabel('Train on').selectOption('animals');
  await button(page, 'Compare the three methods').click();
  await expect(panel(page, 'The methods side by side').getByRole('rowheader')).toHaveCount(3, {
    timeout: 60_000,
  });
  await expect(headline(page)).toHaveText(
    'The model gives the right label to 100% of texts it has not seen.',
  );

  const matrix = panel(page, 'Confusion matrix');
  await matrix.scrollIntoViewIfNeeded();
  const cell = matrix.locator('[aria-label=cell] > *').first();
  await cell.hover({ force: true });
  await expect(matrix.locator('[aria-label=tip]')).toContainText('beast');
  await cell.click({ force: true });
  const rows = await shownRows(page.getByRole('dialog').getByRole('grid'));
  expect(rows.filter(({ text, split }) => !text.includes('otter') || split !== 'test')).toEqual([]);
  await page.keyboard.press('Escape');

  await page.getByRole('slider', { name: 'Threshold' }).fill('0');
  await expect(panel(page, 'ROC curve')).toContainText(/Finds 100% of them, and \d\d% of/);

  await button(page, 'Keep column').click();
  await expect(page.getByRole('list', { name: 'Kept columns' })).toContainText('mood in posts');
  await goTo(page, 'Data');
  await page.getByLabel('Table shown').first().selectOption('posts');
  const posts = await shownRows(page.getByRole('main', { name: 'Data' }).getByRole('grid'));
  expect(posts.find(({ text }) => text.includes('heron')).mood).toBe('bird');
  expect(posts.find(({ text }) => text.includes('otter')).mood).toBe('beast');
});

test('labels are typed, taken back, trained on, and there after a restart', async ({ launch }) => {
  const file = await sampleFile(600);
  const app = await launch({ files: [file] });
  let { page } = app;
  await goTo(page, 'Text');
  await tab(page, 'Label').click();
  await expect(page.getByRole('blockquote')).toBeVisible();
  for (const key of ['1', '3', '3', 'ArrowRight', '2', 'ArrowLeft', 'Backspace'])
    await page.keyboard.press(key);
  const counts = () => panel(page, 'Your labels').getByRole('listitem');
  await expect(counts()).toHaveText(['negative 1', 'neutral 0', 'positive 2']);

  await page.keyboard.press('r');
  await expect(page.getByText('changes since the last training')).toBeHidden({ timeout: 60_000 });
  await expect(panel(page, 'Post to label')).toContainText('1 of ');
  await tab(page, 'Train').click();
  await expect(page.getByLabel('Use my labels')).toBeChecked();
  await expect(headline(page)).toContainText('agrees with the lexicon');

  page = await app.restart([file]);
  await goTo(page, 'Text');
  await tab(page, 'Label').click();
  await expect(counts()).toHaveText(['negative 1', 'neutral 0', 'positive 2']);
});

test('a topic leads to its words and its posts', async ({ launch }) => {
  const { page } = await launch({ files: [await sampleFile(600)] });
  await goTo(page, 'Text');
  await tab(page, 'Topics').click();
  await page.getByLabel('Topics (k)').fill('5');
  await page.keyboard.press('Enter');
  await button(page, 'Find topics').click();
  await expect(figure(page, 'Coherence')).toBeVisible({ timeout: 60_000 });
  const topics = panel(page, 'Topics').getByRole('button');
  await expect(topics).toHaveCount(5);
  await topics.nth(2).click();
  const [word] = (await topics.nth(2).innerText()).split(',');
  await expect(panel(page, 'Its words')).toContainText(word);
  await button(page, 'Read all').click();
  const rows = await shownRows(page.getByRole('dialog').getByRole('grid'));
  expect(new Set(rows.map(({ topic }) => topic))).toEqual(new Set(['2']));
});
