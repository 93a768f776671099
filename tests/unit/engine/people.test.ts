import { expect, test } from 'vitest';
import { readContents } from '../../../core/store/contents.ts';
import { engineWith } from '../../support/engine.ts';
import { cliquePosts, mentioning, records, takingUp } from '../../support/people.ts';
import { analyse } from '../../support/results.ts';
import { imported, tweet, user } from '../../support/tweets.ts';

const POSTS = [
  ...cliquePosts(100),
  ...takingUp({ 1: [501, 502, 503, 504], 2: [501, 502, 503, 504], 3: [501, 505], 4: [506] }),
];

test('a held model answers for one account what a full run lists', async () => {
  const { ask } = await engineWith(POSTS);
  const { db } = await imported(POSTS);
  const fit = async (analysis, params) => {
    const run = await ask('analysis.run', {
      recipe: { analysis, params: { ...params, lists: false } },
    });
    const [table] = Object.values(analyse(db, analysis, { ...params, user: '1' }).tables);
    return { run: run.id, rows: records(table) };
  };
  for (const method of ['tfidf', 'word2vec']) {
    const { run, rows } = await fit('similar', { method });
    const { neighbours, reason } = await ask('people.similar', { run, id: '1' });
    expect(reason).toBeNull();
    expect(neighbours).toMatchObject(
      rows.map(({ other_id: id, similarity, shared }) => ({ id, similarity, shared })),
    );
    expect(neighbours[0]).toMatchObject({ handle: 'user2', name: 'User 2', shared: 4 });
    expect(neighbours[0].posts.map(({ id }) => id)).toEqual(['502', '503', '504']);
    expect(await ask('people.similar', { run, id: '999' })).toEqual({
      neighbours: [],
      reason: expect.stringMatching(/^@user999 has not retweeted/),
    });
    await expect(ask('people.recommend', { run, id: '1' })).rejects.toThrow(/not a run of/);
  }

  const { run, rows } = await fit('recommend', { rank: 4, regParam: 0.1, alpha: 5 });
  expect(rows).toHaveLength(5);
  expect((await ask('people.recommend', { run, id: '1' })).recommendations).toMatchObject(
    rows.map(({ recommended_id: id, score, because }) => ({ id, score, because })),
  );
  expect((await ask('people.recommend', { run, id: 'none' })).reason).toMatch(/mentions nobody/);
  await expect(ask('model.save', { run, name: 'mine' })).rejects.toThrow(/no model to save/);
}, 60_000);

test('search puts whole matches first, then the most active, and takes text as text', async () => {
  const by = (id, screen_name, name) => ({ user: user(id, { screen_name, name }) });
  const { ask } = await engineWith([
    tweet(1, by(11, 'a_wren', 'Élodie 100%')),
    tweet(2, by(12, 'wrenfield', 'B')),
    tweet(3, by(13, 'wrens', 'C')),
    tweet(4, by(13, 'wrens', 'C')),
    tweet(5, by(24, 'Wren', 'D')),
  ]);
  const found = async (text) => (await ask('people.search', { text })).map(({ id }) => id);
  expect(await found(' @WREN')).toEqual(['24', '13', '12', '11']);
  for (const text of ['élo', 'ÉLODIE 1', '%', '_', '11']) expect(await found(text)).toEqual(['11']);
  for (const text of ['', `'`, 'é*', '\\']) expect(await found(text)).toEqual([]);
});

test('a random account has something to go on, if any has', async () => {
  const quiet = [1, 2, 3, 4].map((id) => tweet(id, { user: user(id) }));
  const picks = async (posts) => {
    const { ask } = await engineWith(posts);
    const seeds = Array.from({ length: 30 }, (_, seed) => ask('people.random', { seed }));
    return [...new Set((await Promise.all(seeds)).map((one) => one.handle))].sort();
  };
  const lively = [mentioning(5, 5, [1]), ...quiet, mentioning(6, 6, [1])];
  expect(await picks(lively)).toEqual(['user5', 'user6']);
  expect(await picks(quiet)).toHaveLength(4);
});

test('activity covers the whole collection, with empty periods', async () => {
  const at = (id, who, time, fields) =>
    tweet(id, { user: user(who), created_at: `Sun Oct 25 ${time}:00 +0000 2020`, ...fields });
  const reply = { in_reply_to_status_id_str: '1' };
  const posts = [at(1, 2, '10:30'), at(2, 1, '11:05'), at(3, 1, '11:55'), at(4, 1, '12:10', reply)];
  const { unit, slices } = await (await engineWith(posts)).ask('people.activity', { id: '1' });
  expect(unit).toBe('hour');
  expect(slices.map(({ key, label, posts }) => `${key.slice(11, 16)} ${label} ${posts}`)).toEqual([
    ...['10:00 post 0', '10:00 reply 0', '11:00 post 2'],
    ...['11:00 reply 0', '12:00 post 0', '12:00 reply 1'],
  ]);
});

test('a workspace whose counts were stored before a rule existed still supports it', async () => {
  const { db } = await imported(POSTS);
  const before = readContents(db);
  db.exec(`UPDATE roost_totals SET totals = json_remove(totals, '$.usable.similar')`);
  expect(readContents(db)).toEqual(before);
  expect(before.supports.find(({ analysis }) => analysis === 'similar').possible).toBe(true);
});
