import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TABLE_FORMATS } from '../../../core/contract/export.ts';
import { engineWith } from '../../support/engine.ts';
import { elementsIn, HOSTILE, readSaved } from '../../support/exports.ts';
import { scratchFolder, tweet, user } from '../../support/tweets.ts';

const POSTS = [tweet(1000, { text: 'Hello @user2' })];
const PSEUDONYM = /^(id|user)_[a-z]{15}$/;

function exporter(engine, name) {
  const folder = scratchFolder();
  const path = join(folder, name);
  const ask = (request, body) =>
    engine.ask(request, { ...body, target: engine.grant(path, 'write') });
  return { folder, path, ask };
}

test.each(TABLE_FORMATS)(
  'a cancelled export as %s leaves the earlier file alone',
  async (format) => {
    const engine = await engineWith(POSTS);
    const { folder, path, ask } = exporter(engine, 'posts');
    writeFileSync(path, 'earlier');
    // Seconds of work, of which the test waits only for the start.
    const staged = randomUUID();
    const rows = Array.from({ length: 2000 }, (_, at) => [`${at} ${'@some words '.repeat(100)}`]);
    for (let batch = 0; batch < 20; batch++) await engine.ask('rows.stage', { id: staged, rows });
    const asked = ask('rows.export', { columns: ['a'], staged, rows, format, pseudonymise: true });
    await expect.poll(() => readdirSync(folder).length, { interval: 5, timeout: 60_000 }).toBe(2);
    asked.cancel();
    await expect(asked).rejects.toMatchObject({ code: 'cancelled' });
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['posts'], 'earlier']);
    expect(readdirSync(engine.scratch)).toEqual([]);
  },
);

test('staged rows come first, and an infinite figure is kept', async () => {
  const engine = await engineWith(POSTS);
  const { path, ask } = exporter(engine, 'rows.parquet');
  const staged = randomUUID();
  await engine.ask('rows.stage', { id: staged, rows: [[0.5], [null]] });
  const body = { columns: ['cost'], staged, rows: [[Infinity]], format: 'parquet' };
  expect(await ask('rows.export', body)).toEqual({ rows: 3 });
  expect((await readSaved(path)).flat()).toEqual(['cost', 0.5, null, Infinity]);
});

test('tables and labels share their pseudonyms until the key is replaced', async () => {
  const engine = await engineWith(POSTS);
  const { path, ask } = exporter(engine, 'posts.xlsx');
  const body = { table: { kind: 'posts' }, sort: null, format: 'xlsx', pseudonymise: true };
  await ask('table.export', body);
  const [, [id, , handle, text]] = await readSaved(path);
  expect([id, handle, text.slice(7)]).toEqual(Array(3).fill(expect.stringMatching(PSEUDONYM)));
  const labels = () => engine.ask('pseudonyms.labels', { groups: [['USER1', 'Likes']] });
  expect(await labels()).toEqual([[handle, 'Likes']]);

  const key = readFileSync(await engine.ask('pseudonyms.keyFile', {}), 'utf8');
  expect(readFileSync(await engine.ask('pseudonyms.replaceKey', {}), 'utf8')).toBe(key);
  const [[other]] = await labels();
  expect(other).toMatch(PSEUDONYM);
  expect(other).not.toBe(handle);
});

test.each(['gexf', 'graphml'])('%s keeps hostile text as text, or hides it', async (format) => {
  const replies = HOSTILE.map((screen_name, at) =>
    tweet(at + 1, {
      user: user(at + 11, { screen_name }),
      in_reply_to_user_id_str: '11',
      in_reply_to_status_id_str: '1',
    }),
  );
  const engine = await engineWith(replies);
  const run = await engine.ask('analysis.run', {
    recipe: { analysis: 'network', params: { kind: 'reply' } },
  });
  const look = {
    positions: new Float32Array(2 * HOSTILE.length),
    radii: new Float32Array(HOSTILE.length),
    colours: new Uint32Array(HOSTILE.length),
    communityNames: HOSTILE.map(() => 'Around 11'),
    kept: null,
  };
  const { path, ask } = exporter(engine, 'graph');
  const labels = async (pseudonymise) => {
    await ask('network.export', { run: run.id, format, look, pseudonymise });
    return elementsIn(readFileSync(path, 'utf8')).flatMap(
      ({ attributes, text }) => attributes.label ?? (attributes.key === 'label' ? text : []),
    );
  };
  expect(await labels(false)).toEqual(HOSTILE);
  expect(await labels(true)).toEqual(HOSTILE.map(() => expect.stringMatching(PSEUDONYM)));
  expect(readFileSync(path, 'utf8')).not.toMatch(/"1[1-5]"|Around 11/);
});
