// The fixture was saved by the release that wrote version 3, which also gave the rows and metrics.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runRecipe } from '../../../core/analyses/registry.ts';
import { MIGRATIONS, versionOf } from '../../../core/store/migrations/index.ts';
import { readWorkspace } from '../../../core/store/workspace.ts';
import { readOnly } from '../../support/elsewhere.ts';
import { testEngine } from '../../support/engine.ts';
import { scratchFile } from '../../support/tweets.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
const released = () => scratchFile(gunzipSync(fixture('version-3.roost.gz')), 'old.roost');
const { rows, runs } = JSON.parse(fixture('version-3.json'));

test('a version 3 workspace opens with every row, and its recipes give what they gave', () => {
  readWorkspace(released(), (db) => {
    expect(versionOf(db)).toBe(MIGRATIONS.length);
    for (const [name, expected] of Object.entries(rows)) {
      const all = db.prepare(`SELECT * FROM ${name}`).all();
      const sha256 = createHash('sha256').update(JSON.stringify(all)).digest('hex');
      expect({ count: all.length, sha256 }, name).toEqual(expected);
    }
    for (const { recipe, metrics } of runs) {
      const close = Object.entries(metrics).map(([name, value]) => [
        name,
        value === null ? null : expect.closeTo(value, 6),
      ]);
      const { summary } = runRecipe(db, recipe, () => {});
      expect(summary.metrics).toMatchObject(Object.fromEntries(close));
    }
  });
});

test('its kept column can be selected by', async () => {
  const path = released();
  const { ask, open } = testEngine();
  await open(path);
  const chips = [{ is: 'value', field: 'feeling', value: 'positive', label: '' }];
  const sql = `SELECT count(*) FROM posts WHERE collected AND feeling = 'positive'`;
  const expected = readWorkspace(path, (db) => db.prepare(sql).pluck().get());
  expect(expected).toBeGreaterThan(0);
  expect((await ask('selection.count', { chips })).collected).toBe(expected);
});

test('where it cannot be written, it is read as it stands', () => {
  const path = released();
  const before = readFileSync(path);
  const count = `SELECT count(*) FROM posts WHERE id NOT IN (SELECT member FROM roost_members)`;
  const script = `console.log(openWorkspace(path, 'read').prepare('${count}').pluck().get())`;
  expect(Number(readOnly(path, script))).toBe(rows.posts.count);
  expect(readFileSync(path).equals(before)).toBe(true);
});
