import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  elementsIn,
  HOSTILE,
  leaksIn,
  readSaved,
  secretsIn,
  textOfSaved,
} from '../support/exports.ts';
import { jsonLines, tweet, user } from '../support/tweets.ts';
import { expect, test } from './support/app.ts';
import { exportFrom, exportMenu, setPseudonyms } from './support/export.ts';
import { button, goTo, layoutSettled, panel, sampleFile, scratchPath } from './support/screens.ts';

const read = (path: string) => readFileSync(path, 'utf8');

test('one switch pseudonymises tables, pictures and graph files', async ({ launch }) => {
  const sample = await sampleFile(600);
  const secrets = secretsIn(sample);
  const app = await launch({ files: [sample] });
  const { page } = app;
  await goTo(page, 'Data');
  const posts = panel(page, 'Posts');
  const plain = await exportFrom(app, posts, 'Excel workbook');
  expect(leaksIn(await textOfSaved(plain), secrets)).not.toEqual([]);

  const menu = await exportMenu(posts);
  await menu.getByRole('menuitemcheckbox', { name: 'Pseudonymise' }).click();
  await expect(menu).toContainText('a search for it can still find its author');
  const hidden = await app.save(menu.getByRole('menuitem', { name: 'Parquet file' }));
  expect(basename(hidden)).toBe('Pseudonymised posts.parquet');
  expect(await readSaved(hidden)).toHaveLength((await readSaved(plain)).length);
  const text = await textOfSaved(hidden);
  expect(leaksIn(text, secrets)).toEqual([]);

  await goTo(page, 'Network');
  await layoutSettled(page);
  const graph = panel(page, 'Graph');
  for (const path of [
    await exportFrom(app, graph, 'SVG drawing'),
    await exportFrom(app, graph, 'GEXF graph'),
    await app.save(button(page, 'Export CSV')),
  ]) {
    expect(leaksIn(read(path), secrets)).toEqual([]);
    expect(text).toContain(/user_[a-z]{15}/.exec(read(path))?.[0]);
  }
  await setPseudonyms(graph, false);
  const picture = read(await exportFrom(app, graph, 'SVG drawing'));
  expect(elementsIn(picture).some(({ text }) => secrets.has(text.toLowerCase()))).toBe(true);

  await setPseudonyms(graph, true);
  await (await exportMenu(graph)).getByRole('menuitem', { name: 'Key…' }).click();
  await expect(page.getByRole('dialog')).toContainText('pseudonyms.key');
  await button(page, 'Make a new key').click();
  await expect(page.getByText('Made a new key.')).toBeVisible();
  const [alias] = /user_[a-z]{15}/.exec(read(await app.save(button(page, 'Export CSV'))))!;
  expect(text).not.toContain(alias);
});

test('a chart’s SVG keeps hostile labels as text, and hides even those cut short', async ({
  launch,
}) => {
  const posts = HOSTILE.map((screen_name, at) =>
    tweet(at + 1, { user: user(at + 1, { screen_name }) }),
  );
  writeFileSync(scratchPath('hostile.jsonl'), jsonLines(posts));
  const app = await launch({ files: [scratchPath('hostile.jsonl')] });
  await goTo(app.page, 'Explore');
  const chart = panel(app.page, 'Top accounts');
  const elements = elementsIn(read(await exportFrom(app, chart, 'SVG drawing')));
  expect(elements.filter(({ name }) => /script|img|foreign/i.test(name))).toEqual([]);
  for (const text of HOSTILE.slice(0, 3))
    expect(elements.map((one) => one.text).join()).toContain(text);

  await setPseudonyms(chart, true);
  const hidden = read(await exportFrom(app, chart, 'SVG drawing'));
  expect(hidden).not.toMatch(/script|cmd|quoted|evil|\+1/);
  expect(new Set(hidden.match(/user_[a-z]{15}/g)).size).toBe(HOSTILE.length);
});
