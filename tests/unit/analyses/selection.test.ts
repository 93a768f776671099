import { expect, test } from 'vitest';
import { encodeModel } from '../../../core/analyses/score/model-file.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { writeModel } from '../../../core/store/models.ts';
import { LIKING } from '../../support/pipelines.ts';
import { analyse, codesOf } from '../../support/results.ts';
import { entities, imported, retweet, scratchFile, tweet, user } from '../../support/tweets.ts';

const WORDS = 'ferry pier harbour loaf oven flour goal pitch love hate'.split(' ');

/** Originals, retweets, mentions and hashtags, with ids from `first` and all in one language. */
function collection(first, lang) {
  return Array.from({ length: 90 }, (_, at) => {
    const original = tweet(first + at, {
      lang,
      user: user(first + (at % 9), { followers_count: 5 + (at % 9) ** 2 }),
      text: [at, at >> 2, at * 3, first / 1000].map((word) => WORDS[word % 10]).join(' '),
      favorite_count: 1 + ((at * 7) % 23),
      entities: entities({
        hashtags: [WORDS[at % 3], WORDS[3 + (at % 2)]],
        mentions: [first + (at % 7)],
      }),
    });
    const sharing = (id, by) =>
      retweet(first + id + at, original, { lang, user: user(first + by) });
    return [original, sharing(100, at % 5), sharing(200, 5 + (at % 6))];
  }).flat();
}

test.each([
  ['likes', {}],
  ['network', {}],
  ['network', { kind: 'mention' }],
  ['network', { kind: 'hashtag' }],
  ['network', { kind: 'coordination' }],
  ['sentiment', { method: 'lexicon' }],
  ['sentiment', {}],
  ['topics', { k: 3 }],
  ['similar', {}],
  ['recommend', {}],
  ['patterns', { items: 'hashtags' }],
  ['coordination', {}],
  ['pipeline', { stages: LIKING }],
  ['score', { model: 'mine' }],
])('%s %j under a selection is as if the other posts were not there', async (analysis, params) => {
  const english = collection(1000, 'en');
  const [{ db: both }, { db: alone }] = [
    await imported([...collection(2000, 'fr'), ...english]),
    await imported(english),
  ];
  const { model } = analyse(alone, 'pipeline', { stages: LIKING });
  for (const db of [both, alone]) writeModel(db, 'mine', encodeModel(model, {}));
  const { tables, metrics } = analyse(alone, analysis, params);
  expect(analyse(both, analysis, params, `lang = 'en'`)).toMatchObject({ tables, metrics });
  expect(analyse(both, analysis, params).tables).not.toEqual(tables);
});

test.each([
  ['topics', { k: 2 }, 'selection-ignored'],
  ['sentiment', { method: 'lexicon' }, 'selection-scores-only'],
])('%s of a table says what the selection does not reach', async (analysis, params, code) => {
  const notes = collection(1000, 'en').map(({ text }, at) => ({
    note: `${text} ${WORDS[at % 7]}`,
    at,
  }));
  const { db } = await imported(collection(1000, 'en'));
  await importFiles(db, [scratchFile(notes)], () => {}, [{ as: 'table', name: 'notes' }]);
  const codes = (where) => codesOf(analyse(db, analysis, { ...params, source: 'notes' }, where));
  expect(codes('likes > 3')).toContain(code);
  expect(codes(null)).not.toContain(code);
});
