import { expect, test } from 'vitest';
import { columnFeature } from '../../../core/store/queries/likes-rows.ts';
import { conditionOf } from '../../../core/contract/chips.ts';
import { roost, roostJson, expectFailure } from '../../support/command-line.ts';
import { engineWith, workspaceOf } from '../../support/engine.ts';
import { entities, retweet, tweet, user } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';

// Accounts 2 and 3 retweet the glad post of 1, and 5 the cross one of 4. Neither original is collected.
const glad = tweet(10, { user: user(1), text: 'I love the river', favorite_count: 9 });
const cross = tweet(11, { user: user(4), text: 'I hate the bus', favorite_count: 2 });
const POSTS = [
  retweet(20, glad, { user: user(2) }),
  retweet(21, glad, { user: user(3) }),
  retweet(22, cross, { user: user(5) }),
  tweet(23, {
    user: user(5),
    text: 'A wonderful heron',
    entities: entities({ hashtags: ['a', 'b'] }),
  }),
];

async function studied() {
  const engine = await engineWith(POSTS);
  const run = async (analysis, params = {}) =>
    (await engine.ask('analysis.run', { recipe: { analysis, params } })).id;
  const chipOf = async (id, group) => ({
    ...(await engine.ask('groups.list', { run: id, group })),
    ...{ is: 'members', family: 'test', label: 'A group' },
  });
  const { rows } = scratchWorkspace(engine.path);
  const idsOf = (chip) =>
    rows(`SELECT id FROM posts WHERE ${conditionOf([chip])} ORDER BY 1`).flat();
  return { ...engine, run, chipOf, idsOf, rows };
}

test('a community is all that its accounts wrote, here and on the command line', async () => {
  const { run, chipOf, idsOf, path } = await studied();
  const network = await run('network');
  const chip = await chipOf(network, 0);
  expect(idsOf(chip)).toEqual(['10', '20', '21']);
  expect(await run('network'), 'no result is outdated').toBe(network);
  expect(await chipOf(await run('network', { seed: 7 }), 0)).toEqual(chip);
  await expect(chipOf(network, 9)).rejects.toThrow('Nothing falls under');
  expect(idsOf(await chipOf(await run('network', { kind: 'hashtag' }), 0))).toEqual(['23']);

  const where = ['--where', conditionOf([chip])];
  expect((await roostJson('run', path, 'network', ...where)).metrics.nodes).toBe(3);
  const another = await workspaceOf(POSTS);
  const { warnings } = await roostJson('run', another, 'network', ...where);
  expect(warnings.map(({ code }) => code)).toContain('unknown-list');
  await expectFailure(['run', another, 'likes', ...where], 1, 'this workspace does not have');
});

test('a mood takes in the originals of its retweets, and is compared on collected posts', async () => {
  const { run, chipOf, idsOf, ask, rows } = await studied();
  const mood = await run('sentiment', { method: 'lexicon' });
  expect(idsOf(await chipOf(mood, 'positive'))).toEqual(['10', '20', '21', '23']);
  const chips = [{ is: 'value', field: 'author_id', value: '5', label: '@user5' }];
  expect(await ask('groups.compare', { run: mood, chips })).toEqual([
    { group: 'negative', selected: 1, others: 0 },
    { group: 'positive', selected: 1, others: 2 },
  ]);
  await ask('columns.keep', { run: mood, name: 'mood' });
  expect(rows('SELECT mood FROM posts WHERE NOT collected ORDER BY id').flat()).toEqual([
    'positive',
    'negative',
  ]);
});

test('a community is kept for its accounts under the name that the user gave it', async () => {
  const { run, ask, rows } = await studied();
  const network = await run('network');
  await ask('columns.keep', { run: network, name: 'side', communityNames: ['River', 'Bus'] });
  expect(rows(`SELECT id FROM users WHERE side = 'Bus' ORDER BY 1`).flat()).toEqual(['4', '5']);
  expect(rows(`SELECT id FROM posts WHERE author_side = 'Bus' ORDER BY 1`).flat()).toEqual([
    '11',
    '22',
    '23',
  ]);
  const column = { run: network, table: 'users', name: 'side' };
  expect(await ask('columns.ofNodes', column)).toEqual(['River', 'River', 'River', 'Bus', 'Bus']);

  const recipe = { analysis: 'likes', params: { features: ['author_side=River'], testShare: 0 } };
  const { otherColumns, data } = await ask('analysis.prepare', { recipe });
  expect(otherColumns).toEqual(expect.arrayContaining(['author_side=River', 'author_side=Bus']));
  expect([...data.examples.features.at(-1)]).toEqual(data.examples.ids.map((id) => +(id === '10')));

  const tags = await run('network', { kind: 'hashtag' });
  await expect(ask('columns.keep', { run: tags, name: 'x' })).rejects.toThrow('no row');
});

test('a post with no value is outside the group, and not missing', async () => {
  const { rows } = await studied();
  const feature = columnFeature('retweet_of=10', ['retweet_of']);
  expect(rows(`SELECT DISTINCT ${feature} FROM posts WHERE retweet_of IS NULL`)).toEqual([[0]]);
});

test('the command line keeps measures of a network, and predicted likes', async () => {
  const path = await workspaceOf(POSTS);
  const { rows } = scratchWorkspace(path);
  await roost('run', path, 'network', '--keep', 'side,in_degree,rank=pagerank');
  expect(rows('SELECT in_degree FROM users ORDER BY id').flat()).toEqual([2, 0, 0, 1, 0]);
  expect(rows('SELECT round(sum(rank), 6), count(DISTINCT side) FROM users')).toEqual([[1, 2]]);
  await expectFailure(['run', path, 'network', '--keep', 'x=fame'], 2, 'no measure "fame"');
  await expectFailure(['run', path, 'network', '--keep', 'core,followers'], 2, 'already has');
  expect(() => rows('SELECT core FROM users')).toThrow('no such column');

  // Two posts and one feature: the line goes through both.
  await roost(
    'run',
    path,
    'likes',
    '--set',
    'features=length',
    '--set',
    'testShare=0',
    '--keep',
    'guess',
  );
  expect(rows('SELECT round(guess, 2) FROM posts WHERE guess ORDER BY id').flat()).toEqual([9, 2]);
});
