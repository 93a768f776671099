import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { followSource } from '../../../core/ingest/follow.ts';
import { jsonLines, retweet, scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';
import { quiet, scratchWorkspace } from '../../support/workspace.ts';

async function following(content, options) {
  const path = scratchFile(content);
  const workspace = scratchWorkspace();
  await workspace.add(path, options);
  const look = () => followSource(workspace.path, 1, path, quiet);
  const append = (more) => {
    appendFileSync(path, Array.isArray(more) ? jsonLines(more) : more);
    return look();
  };
  return { path, workspace, look, append };
}

test('only JSON Lines that are not packed can be followed', async () => {
  const workspace = scratchWorkspace();
  const paths = [
    [tweet(1)],
    gzipSync(jsonLines([tweet(2)])),
    `[\n${JSON.stringify(tweet(3))}\n]`,
    JSON.stringify(tweet(4), null, 2),
    'a,b\n1,2\n',
  ].map((content) => scratchFile(content));
  await workspace.add(paths);
  const { sources } = workspace.contents();
  expect(sources.map(({ path }) => path)).toEqual([paths[0], null, null, null, null]);
  await expect(followSource(workspace.path, 2, paths[1], quiet)).rejects.toThrow(/cannot be foll/);
  await expect(followSource(workspace.path, 9, paths[0], quiet)).rejects.toThrow(/no source 9/);
});

test('the report counts what is new, with the line numbers of the whole file', async () => {
  const { workspace, look, append } = await following([tweet(1), tweet(2)]);
  expect(await look()).toBeNull();
  expect(await append('\n\n')).toBeNull();
  expect(await append([{ limit: { track: 1 } }])).toMatchObject({ records: 1, skipped: 1 });
  expect(await append([{ stranger: 1 }])).toMatchObject({
    sources: [{ rejections: [{ line: 6 }] }],
  });
  expect(await append([tweet(2), tweet(3)])).toMatchObject({ added: 1, duplicates: 1 });
  expect(workspace.contents()).toMatchObject({
    posts: 3,
    tables: [],
    sources: [{ records: 6, added: 3, duplicates: 1, skipped: 1, rejected: 1 }],
  });
});

test('a half-written line waits, also one that the first import had to reject', async () => {
  const [second, third] = [tweet(2), tweet(3)].map((post) => JSON.stringify(post));
  const { workspace, append } = await following(jsonLines([tweet(1)]) + second.slice(0, 50));
  expect(workspace.contents().sources).toMatchObject([{ rejected: 1 }]);
  expect(await append(second.slice(50, 90))).toBeNull();
  expect(await append(`${second.slice(90)}\n${third.slice(0, -1)}`)).toMatchObject({ records: 1 });
  expect(await append('}')).toMatchObject({ records: 1, added: 1 });
  expect(await append('\n')).toBeNull();
  expect(workspace.contents().sources).toMatchObject([{ records: 3, rejected: 0, rejections: [] }]);
});

test('a file that is emptied or replaced is read from its start, and nothing is lost', async () => {
  const { path, workspace, look, append } = await following([tweet(1), tweet(2)]);
  writeFileSync(path, '');
  expect(await look()).toBeNull();
  expect(await append([tweet(3)])).toMatchObject({ warnings: [{ code: 'file-restarted' }] });
  renameSync(path, `${path}.old`);
  expect(await look()).toBeNull();
  // It is longer than before, so its size does not give it away.
  expect(await append([tweet(4), tweet(5)])).toMatchObject({ added: 2 });
  expect(await append([tweet(6)])).toMatchObject({ records: 1, warnings: [] });
  expect(workspace.contents().posts).toBe(6);
});

test('a call that is cancelled leaves the new lines for the next', async () => {
  const { path, workspace, look } = await following([tweet(1)]);
  appendFileSync(path, jsonLines([tweet(2)]));
  const cancel = (label) => {
    if (label === 'Indexing') throw new Error('Stop');
  };
  await expect(followSource(workspace.path, 1, path, cancel)).rejects.toThrow('Stop');
  expect(await look()).toMatchObject({ added: 1 });
});

test('asked-for fields and guessed mappings hold for lines that lack some columns', async () => {
  const known = await following([tweet(1, { place: { name: 'Ely' } })], { fields: ['place.name'] });
  await known.append([tweet(2), tweet(3, { place: { name: 'Rye' } })]);
  expect(known.workspace.rows('SELECT "place.name" FROM posts').flat()).toEqual([
    'Ely',
    null,
    'Rye',
  ]);

  const map = { text: 'body', likes: 'stars' };
  const guessed = await following([{ body: 'One', stars: 2 }], { as: 'posts', map });
  expect(await guessed.append([{ body: 'Two', mood: 'calm' }])).toMatchObject({ records: 1 });
  expect(guessed.workspace.rows('SELECT text, likes, mood FROM posts')).toEqual([
    ['One', 2, null],
    ['Two', null, 'calm'],
  ]);
});

test('a plain table grows by rows and columns', async () => {
  const { workspace, append } = await following(
    [
      { x: 1, y: 2 },
      { x: 3, y: 4 },
    ],
    { name: 'points' },
  );
  expect(await append([{ z: 6, y: 5 }])).toMatchObject({
    added: 1,
    sources: [{ table: 'points' }],
  });
  expect(workspace.rows('SELECT x, y, z FROM points')).toEqual([
    [1, 2, null],
    [3, 4, null],
    [null, 5, 6],
  ]);
});

test('however a file grows, following it ends as importing the whole of it does', async () => {
  const folder = scratchFolder();
  const record = fc.oneof(
    fc.tuple(fc.nat(3), fc.nat(2)).map(([id, likes]) => tweet(id + 1, { favorite_count: likes })),
    fc.nat(3).map((id) => retweet(id + 11, tweet(id + 1, { text: 'Longer 🦉 \u0a00\u0100' }))),
    fc.constantFrom({ limit: { track: 1 } }, '', '{"id_str":"9","te', tweet(0, { id_str: null })),
  );
  let run = 0;
  const property = fc.asyncProperty(
    fc.array(record, { maxLength: 6 }),
    fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
    fc.constantFrom('utf8', 'utf16le'),
    fc.constantFrom('\n', '\r\n'),
    async (records, cuts, encoding, lineBreak) => {
      const written = (list) => Buffer.from(jsonLines(list).replaceAll('\n', lineBreak), encoding);
      const [first, rest] = [written([tweet(1)]), written([...records, tweet(20)])];
      const ends = [...cuts.map((cut) => cut % rest.length).sort((a, b) => a - b), rest.length];
      const path = scratchFile(Buffer.concat([first, rest.subarray(0, ends[0])]), 'live', folder);
      const [followed, whole] = [0, 1].map(() => scratchWorkspace(join(folder, `${run++}.roost`)));
      await followed.add(path);
      for (const [at, end] of ends.slice(1).entries()) {
        appendFileSync(path, rest.subarray(ends[at], end));
        await followSource(followed.path, 1, path, quiet);
      }
      await whole.add(path);
      expect(followed.everything()).toEqual(whole.everything());
    },
  );
  await fc.assert(property, { seed: 42, numRuns: 40 });
});
