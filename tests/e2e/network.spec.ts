import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import { exportGraph, nodePlaces, search, smallNetwork, tab } from './support/network.ts';
import {
  button,
  figure,
  goTo,
  headline,
  layoutSettled,
  panel,
  readCsv,
  scratchPath,
  shownRows,
  typeNumber,
} from './support/screens.ts';

async function open(launch) {
  const app = await launch({ files: [smallNetwork()] });
  await goTo(app.page, 'Network');
  await layoutSettled(app.page);
  const status = panel(app.page, 'Graph').getByRole('status').first();
  return { app, page: app.page, aside: app.page.getByRole('complementary'), status };
}

test('an account leads to its measures, neighbours, posts and edges', async ({ launch }) => {
  const { page, aside, status } = await open(launch);
  await expect(headline(page)).toHaveText('user1 is retweeted most widely, by 3 accounts.');
  await search(page, 'Find an account', '@USER3');
  for (const name of ['In-degree', 'Out-degree', 'Triangles', 'Clustering']) {
    await expect(figure(aside, name)).toHaveText('1');
  }
  await expect(panel(page, 'Amplified by')).toContainText('user2');
  await expect(panel(page, 'Top posts')).toContainText('Original 4 by 3');
  await expect(page.getByRole('row', { selected: true })).toContainText('user3');

  await button(panel(page, 'Amplifies'), 'user1').click();
  await button(panel(page, 'Amplified by'), '2 retweets').click();
  await expect(panel(page, 'Posts behind it').getByRole('article')).toHaveText([
    /Original 0/,
    /Original 1/,
  ]);

  await tab(page, 'Edges').click();
  const edges = await shownRows(page.getByRole('grid'));
  expect(edges.map((row) => row.source_label)).toEqual(['user2', 'user3', 'user4']);
  await tab(page, 'Accounts').click();
  await page.getByRole('gridcell', { name: 'user4' }).click();
  await button(aside, 'Ego network').click();
  await expect(status).toHaveText('Showing 3 of 7 accounts and 2 edges');
});

test('nodes and edges are picked in the drawing', async ({ launch }) => {
  const { app, page, aside } = await open(launch);
  await tab(page, 'Filter').click();
  await typeNumber(page, 'Edge weight at least', '2');
  const [small, large] = await nodePlaces(
    app,
    readFileSync(await exportGraph(app, 'SVG drawing'), 'utf8'),
  );
  await page.mouse.click(large.x, large.y, { delay: 50 });
  await expect(aside.getByRole('heading', { name: 'User 1' })).toBeVisible();
  // Any sooner, and it would be a double click.
  await page.waitForTimeout(500);
  await page.mouse.click((small.x + large.x) / 2, (small.y + large.y) / 2);
  await expect(panel(page, 'Edge')).toContainText('2 retweets');
  await page.keyboard.press('Escape');
  await expect(panel(page, 'Edge')).toBeHidden();
});

test('paths and landmarks follow the edges’ direction unless told not to', async ({ launch }) => {
  const { page, aside } = await open(launch);
  await tab(page, 'Paths').click();
  await search(page, 'From', 'user5');
  await search(page, 'To', 'user3');
  await expect(aside).toContainText('No path leads that way.');
  await button(aside, 'Ignore direction').click();
  await expect(page.getByRole('list', { name: 'Paths' })).toHaveText(
    /user5\W+user4\W+user1\W+user3/,
  );

  await page.getByLabel('Follow the edges’ direction').check();
  await search(page, 'Add a landmark', 'user1');
  const legend = page.getByRole('list', { name: 'Colours' }).getByRole('listitem');
  await expect(legend).toHaveText(['Landmark', '1 hop', '2 hops', 'No path']);
  const rows = await shownRows(page.getByRole('grid'));
  expect(rows.find(({ label }) => label === 'user5').hops_to_user1).toBe('2');
});

test('filters and the time brush can be undone, and the tables follow them', async ({ launch }) => {
  const { app, page, status } = await open(launch);
  await tab(page, 'Filter').click();
  await typeNumber(page, 'Core at least', '2');
  await expect(status).toHaveText('Showing 3 of 7 accounts and 3 edges');
  const saved = readCsv(await app.save(button(page, 'Export CSV')));
  expect(saved.map(({ id, in_degree }) => [id, in_degree])).toEqual([
    ['1', '3'],
    ['3', '1'],
    ['2', '0'],
  ]);
  await button(page, 'Undo').click();
  await expect(status).toHaveText('');

  await page.getByRole('slider', { name: 'Until' }).fill('50');
  await expect(status).toHaveText('Showing 3 of 7 accounts and 2 edges');
  await button(page, 'Play the graph growing').click();
  await expect(button(page, 'Play the graph growing')).toBeVisible();
  await expect(status).toHaveText('');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(status).toHaveText('Showing 3 of 7 accounts and 2 edges');
});

test('names, looks and places outlast a restart, and go into the files', async ({ launch }) => {
  const { app, page } = await open(launch);
  await page.getByLabel('Size by').selectOption('pagerank');
  await page.getByRole('list', { name: 'Colours' }).getByRole('button').first().click();
  await page.getByLabel('Community’s name').fill('Wrens & <larks>');
  await page.keyboard.press('Enter');
  const gexf = readFileSync(await exportGraph(app, 'GEXF graph'), 'utf8');
  const files = [gexf];
  for (const choice of ['GraphML graph', 'SVG drawing']) {
    files.push(readFileSync(await exportGraph(app, choice), 'utf8'));
  }
  const read = await page.evaluate(
    (texts) =>
      texts.map((text) => {
        const parsed = new DOMParser().parseFromString(text, 'application/xml');
        const count = (tags) => parsed.querySelectorAll(tags).length;
        return [count('parsererror'), count('node, circle:not([stroke])')];
      }),
    files,
  );
  expect(read).toEqual([
    [0, 7],
    [0, 7],
    [0, 7],
  ]);
  for (const text of files) expect(text).toContain('Wrens &amp; &lt;larks');
  expect(readFileSync(await exportGraph(app, 'PNG image')).readUInt32BE(16)).toBeGreaterThan(2000);

  const again = await app.restart([scratchPath('network.jsonl')]);
  const workers = [];
  again.on('worker', (worker) => workers.push(worker));
  await goTo(again, 'Network');
  await layoutSettled(again);
  await expect(again.getByLabel('Size by')).toHaveValue('pagerank');
  expect(readFileSync(await exportGraph(app, 'GEXF graph'), 'utf8')).toBe(gexf);
  expect(workers).toEqual([]);
});

test('a thread reads as a tree, and a hashtag leads to its posts', async ({ launch }) => {
  const { page, aside } = await open(launch);
  await page.getByLabel('Graph of').selectOption('thread');
  await search(page, 'Find a post', 'Post 902');
  await button(aside, 'Read the thread').click();
  const posts = page.getByRole('list', { name: 'Thread' }).getByRole('listitem');
  await expect(posts).toHaveText([/Post 900/, /Post 901/, /Post 902/, /Post 903/]);
  expect(await posts.evaluateAll((all) => all.map((one) => one.ariaLevel).join())).toBe('1,2,3,2');
  await page.keyboard.press('Escape');

  await page.getByLabel('Graph of').selectOption('hashtag');
  await expect(headline(page)).toContainText(
    '#rain has the most company: it is used with 2 hashtags',
  );
  await search(page, 'Find a hashtag', '#day1');
  await button(aside, 'See all').click();
  const rows = await shownRows(page.getByRole('dialog').getByRole('grid'));
  expect(rows.map(({ id }) => id)).toEqual(['901', '903']);
  await page.keyboard.press('Escape');

  await page.getByLabel('Graph of').selectOption('quote');
  await expect(page.getByRole('main', { name: 'Network' })).toContainText('Choose another kind');
});

test('without WebGL an edge list still has its tables and paths', async ({ launch }) => {
  writeFileSync(scratchPath('ties.txt'), 'source target weight\na b 2.5\nb c 1\n');
  const app = await launch({ files: [scratchPath('ties.txt')] });
  const { page } = app;
  await page.evaluate(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : real.call(this, kind, ...rest);
    };
  });
  await button(page, 'Import').click();
  await goTo(page, 'Network');
  await expect(panel(page, 'Graph')).toContainText('WebGL is not available');
  await tab(page, 'Edges').click();
  expect(await shownRows(page.getByRole('grid'))).toMatchObject([
    { source: 'a', weight: '2.5' },
    { source: 'b' },
  ]);
  await tab(page, 'Paths').click();
  await search(page, 'From', 'a');
  await search(page, 'To', 'c');
  await expect(page.getByRole('complementary')).toContainText('1 shortest path of 2 hops.');
});

test('a brushed period has its own weights, and a picture says that it is filtered', async ({
  launch,
}) => {
  const { app, page } = await open(launch);
  await tab(page, 'Edges').click();
  await page.getByRole('slider', { name: 'Until' }).fill('10');
  const edges = readCsv(await app.save(button(page, 'Export CSV')));
  expect(edges).toMatchObject([{ source: '2', target: '1', weight: '1' }]);
  const svg = readFileSync(await exportGraph(app, 'SVG drawing'), 'utf8');
  expect(svg).toContain('filtered to 2 of 7 accounts and 1 edge, from 1 Mar 2021');
});

test('when the graphics driver gives up, the screen says so and draws again', async ({
  launch,
}) => {
  const { page } = await open(launch);
  const canvases = page.getByRole('img', { name: 'Network drawing' }).locator('canvas');
  const isLost = (canvas) => canvas.getContext('webgl2').isContextLost();
  await canvases
    .first()
    .evaluate((canvas) =>
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
    );
  await button(page.getByRole('alert'), 'Draw again').click();
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await canvases.first().evaluate(isLost)).toBe(false);
});
