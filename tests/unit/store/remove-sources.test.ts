import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeSources } from '../../../core/store/remove-sources.ts';
import {
  entities,
  retweet,
  scratchFile,
  scratchFolder,
  tweet,
  user,
} from '../../support/tweets.ts';
import { folderOf, quiet, scratchWorkspace } from '../../support/workspace.ts';

const small = fc.integer({ min: 1, max: 3 });
const original = fc
  .tuple(small, small, small, fc.nat(2), fc.nat(2))
  .map(([id, by, day, likes, length]) =>
    tweet(id, {
      text: `${id}:${'x'.repeat(length)}`,
      created_at: `Sun Oct 1${day} 13:00:00 +0000 2020`,
      favorite_count: likes,
      user: user(by, { followers_count: day + likes }),
      entities: entities({ hashtags: [`tag${length}`], mentions: [day] }),
    }),
  );
const record = fc.oneof(
  original,
  original.map((post) => retweet(10 + Number(post.id_str), post)),
);
const jsonSource = fc.array(record, { minLength: 1, maxLength: 4 }).map((content) => ({ content }));

// Authors and mentions known only by handle, a retweet with no text of its original, and columns.
const csvSource = fc
  .tuple(
    fc.array(fc.tuple(small, small, fc.nat(3), fc.boolean()), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('mood', 'MOOD', 'topic', 'kind'),
  )
  .map(([rows, extra]) => ({
    content: [
      `key,who,body,stars,repeats,${extra}`,
      ...rows.map(([id, by, likes, isRetweet]) =>
        isRetweet
          ? `${10 + id},user${by},RT @user${id}: cut,0,${id},v${likes}`
          : `${id},user${by},Hello @USER${id},${likes},,v${by}`,
      ),
    ].join('\n'),
    options: {
      as: 'posts',
      header: true,
      map: { id: 'key', author_handle: 'who', text: 'body', likes: 'stars', retweet_of: 'repeats' },
    },
  }));
const tableSource = fc
  .tuple(fc.array(small, { minLength: 1, maxLength: 3 }), fc.constantFrom('one', 'two'))
  .map(([values, name]) => ({
    content: ['x,y', ...values.map((value) => `${value},${2 * value}`)].join('\n'),
    options: { as: 'table', header: true, name },
  }));

test('removing sources leaves the workspace that the others would have made', async () => {
  const folder = scratchFolder();
  const sources = fc.array(
    fc.tuple(fc.oneof(jsonSource, jsonSource, csvSource, tableSource), fc.boolean()),
    { minLength: 2, maxLength: 5 },
  );
  let run = 0;
  const property = fc.asyncProperty(sources, fc.boolean(), async (sources, oneByOne) => {
    // Blank lines tell apart files that would otherwise count as the same one.
    const files = sources.map(([{ content, options = {} }, leaves], at) => {
      const padded = Array.isArray(content)
        ? [...content, ' '.repeat(at)]
        : content + '\n'.repeat(at);
      return { id: at + 1, path: scratchFile(padded, `file${at}`, folder), options, leaves };
    });
    const [leaving, staying] = [true, false].map((flag) =>
      files.filter(({ leaves }) => leaves === flag),
    );
    fc.pre(leaving.length > 0 && staying.length > 0);
    const [trimmed, fresh] = [0, 1].map(() => scratchWorkspace(join(folder, `${run++}.roost`)));
    const add = (workspace, list) =>
      workspace.add(
        list.map(({ path }) => path),
        list.map(({ options }) => options),
      );
    const steps = (list) => (oneByOne ? list.map((file) => [file]) : [list]);

    for (const step of steps(files)) await add(trimmed, step);
    for (const step of steps(leaving))
      await removeSources(
        trimmed.path,
        step.map(({ id }) => id),
        quiet,
      );
    await add(fresh, staying);
    expect(trimmed.everything()).toEqual(fresh.everything());
  });
  await fc.assert(property, { seed: 42, numRuns: 40 });
});

test('a shard takes its rows with it, and a column that it alone had', async () => {
  const rows = (count) => Array.from({ length: count }, (_, x) => ({ x }));
  const workspace = scratchWorkspace();
  await workspace.add(folderOf({ a: rows(2), b: [...rows(5000), { x: 0, late: 1 }], c: rows(3) }));
  expect(workspace.contents().tables).toMatchObject([{ rows: 5006, columns: ['x', 'late'] }]);
  await removeSources(workspace.path, [2], quiet);
  expect(workspace.rows('SELECT * FROM data').flat()).toEqual([0, 1, 0, 1, 2]);
});

test('a workspace can be emptied, and the same file added again', async () => {
  const workspace = scratchWorkspace();
  const path = scratchFile([tweet(1)]);
  await workspace.add(path);
  await removeSources(workspace.path, [1], quiet);
  expect(workspace.contents()).toMatchObject({ posts: 0, users: 0, sources: [], from: null });
  expect(await workspace.add(path)).toMatchObject({ added: 1 });
});

test('an unknown id or a cancel removes nothing', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile([tweet(1)]));
  const before = workspace.everything();
  await expect(removeSources(workspace.path, [1, 2], quiet)).rejects.toMatchObject({
    code: 'usage',
  });
  const cancel = (label) => {
    if (label === 'Indexing') throw new Error('Stop');
  };
  await expect(removeSources(workspace.path, [1], cancel)).rejects.toThrow('Stop');
  expect(workspace.everything()).toEqual(before);
});
