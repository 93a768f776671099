import { expect, test } from 'vitest';
import { wordsIn } from '../../../core/analyses/network/terms.ts';
import { analyse, column } from '../../support/results.ts';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

/** An account whose every text is retweeted by each of `fans` others. */
function circle(author, fans, texts) {
  return texts.flatMap((text, at) => {
    const hashtags = Array.from(text.matchAll(/#(\w+)/g), ([, tag]) => tag);
    const id = 100 * author + at;
    const original = tweet(id, { user: user(author), text, entities: entities({ hashtags }) });
    const fan = (_, fan) => retweet(100 * id + fan, original, { user: user(100 * author + fan) });
    return Array.from({ length: fans }, fan);
  });
}

async function communitiesOf(...circles) {
  return analyse((await imported(circles.flat())).db, 'network').tables.communities;
}

test('a community is named for what sets it apart, and not for what all say', async () => {
  const table = await communitiesOf(
    circle(1, 4, [
      'The #fair has #owls and owls',
      'More #owls roosting at the #fair',
      '#fair: roosting in barns',
    ]),
    circle(2, 3, [
      'The #fair sells sourdough',
      'Sourdough with rye at the #fair',
      '#fair sourdough, rye and spelt',
    ]),
  );
  expect(column(table, 'name')).toEqual(['#owls, roosting, barns', 'sourdough, rye, sells']);
  expect(column(table, 'words')[1]).toMatch(/^sourdough, rye, /);
});

test('a community with nothing of its own to say is named for its leading account', async () => {
  const table = await communitiesOf(
    circle(1, 4, ['Swifts']),
    circle(2, 3, ['Swifts']),
    circle(3, 2, ['It is so https://example.org/kestrel @someone']),
  );
  expect(column(table, 'name')).toEqual(['swifts', 'Around user2', 'Around user3']);
});

test.each([
  [
    'RT @a_b: The owl’s nest #birds https://t.co/x in 2020, with $aapl and eg…',
    'en',
    'owl,nest,$AAPL',
  ],
  ['L’hirondelle est dans le jardin', 'fr', 'hirondelle,jardin'],
  ['Los búhos están en el bosque', null, 'búhos,bosque'],
  ['Сова и ворона на дереве', 'und', 'сова,ворона,дереве'],
  ['東京の天気です', 'ja', '東京,天気'],
  ['Die. War', 'en', 'die,war'],
  ['Barn owls, sooo quiet', 'en', 'barn,owls,barn owls,quiet'],
  ['Die war', 'de', ''],
  ['Herons', 'constructor', 'herons'],
])('the words of "%s" in %s are "%s"', (text, lang, words) => {
  expect(wordsIn(text, lang).join()).toBe(words);
});
