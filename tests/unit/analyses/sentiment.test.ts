import vader from 'vader-sentiment';
import { describe, expect, test } from 'vitest';
import { readLabels, writeLabel } from '../../../core/store/labels.ts';
import { moodyTexts, withTables } from '../../support/moods.ts';
import { analyse, codesOf, column } from '../../support/results.ts';
import { entities, retweet, tweet, user } from '../../support/tweets.ts';

const METHODS = ['default', 'hashing', 'counts'];
const NUMBERS = { negative: 0, neutral: 2, positive: 4 };
const run = (db, params = {}, where = null) => analyse(db, 'sentiment', params, where);
const rowsOf = (table) =>
  Array.from(table[0].values, (_, at) =>
    Object.fromEntries(table.map(({ name, values }) => [name, values[at]])),
  );
const labelled = (texts, nameOf = (mood) => NUMBERS[mood]) => [
  ['polarity', 'tweet'],
  ...texts.map(({ mood, text }) => [nameOf(mood), text]),
];

const TEXTS = moodyTexts(90, undefined, 2);
/** Accounts 1 to 3 write in one mood each, on one day each, and have their own retweeters. */
const POSTS = TEXTS.flatMap(({ mood, text }, at) => {
  const fields = {
    created_at: `Sun Oct ${10 + 5 * (at % 3)} 13:00:00 +0000 2020`,
    entities: entities({ hashtags: [mood] }),
  };
  const original = tweet(1000 + at, { text, user: user(1 + (at % 3)), ...fields });
  return [original, retweet(2000 + at, original, { user: user(10 + (at % 12)), ...fields })];
});

describe.each(METHODS)('trained on a table by %s', (method) => {
  test('it learns numbered labels, names the telling words and scores the posts', async () => {
    const db = await withTables({ rated: labelled(moodyTexts(300)) }, POSTS);
    const { metrics, tables, params, warnings } = run(db, { method, source: 'rated' });
    expect(params).toMatchObject({ text: 'tweet', label: 'polarity' });
    expect(codesOf({ warnings })).not.toContain('lexicon-labels');
    expect(metrics).toMatchObject({ rows: 300, accuracy: 1, auc: null, scored: 180 });
    expect(metrics.baselineAccuracy).toBeLessThan(0.45);
    const best = rowsOf(tables.terms).filter(({ label, rank }) => label === '4' && rank <= 3);
    expect(best.map(({ term }) => term).sort()).toEqual(['great', 'lovely', 'wonderful']);
    const expected = TEXTS.flatMap(({ mood }) => [`${NUMBERS[mood]}`, `${NUMBERS[mood]}`]);
    expect(column(tables.post_scores, 'predicted')).toEqual(expected);
    expect(column(tables.loss, 'loss').length).toBeGreaterThan(2);
  });
});

test('copies stay on one side, and every method gets the same split', async () => {
  const texts = moodyTexts(60);
  const copies = texts.map(({ mood, text }, at) => ({
    mood,
    text: `RT @a${at}: ${text.toUpperCase()} http://t.co/${at}`,
  }));
  const db = await withTables({ rated: labelled([...texts, ...copies]) });
  const [first, ...others] = METHODS.map((method) =>
    rowsOf(run(db, { method }).tables.predictions)
      .filter(({ split }) => split === 'test')
      .map(({ row }) => row),
  );
  expect(others).toEqual([first, first]);
  expect(first.length).toBeGreaterThan(10);
  expect(first.filter((row) => row > 60)).toEqual(
    first.filter((row) => row <= 60).map((row) => row + 60),
  );
});

test('a test source replaces the split, less its unseen labels and its copies in training', async () => {
  const held = moodyTexts(30, undefined, 9);
  const train = [...moodyTexts(100, ['negative', 'positive']), held[0]];
  const db = await withTables({
    rated: labelled(train),
    held: [['label', 'text'], ...labelled(held).slice(1)],
  });
  const result = run(db, { testSource: 'held' });
  expect(result.metrics).toMatchObject({ trainRows: 100, testRows: 20, auc: 1 });
  expect(codesOf(result)).toEqual(['test-copies', 'unseen-labels']);
  expect(result.warnings[1].message).toMatch(/"2".* 10 such test rows/);
});

test('rows without a label are left out, and predicted', async () => {
  const rows = labelled(moodyTexts(90), (mood) => (mood === 'neutral' ? '' : mood));
  const result = run(await withTables({ rated: rows }));
  expect(result.metrics.rows).toBe(60);
  expect(codesOf(result)).toEqual(['rows-left-out', 'few-test-rows']);
  expect(column(result.tables.predictions, 'split').filter((one) => one === 'unused')).toHaveLength(
    30,
  );
});

test('one label, or a column that is not labels, gets a sentence', async () => {
  const db = await withTables({ rated: labelled(moodyTexts(90), () => 'fine') });
  expect(() => run(db)).toThrow('the one label "fine"');
  expect(() => run(db, { label: 'tweet' })).toThrow('not a column of labels');
  expect(() => run(db, { label: 'stars' })).toThrow('lacks the column "stars"');
});

test('a limit on the training rows is kept, and said', async () => {
  const result = run(await withTables({ rated: labelled(moodyTexts(200)) }), { maxTrainRows: 40 });
  expect(result.metrics.trainRows).toBe(40);
  expect(codesOf(result)).toEqual(['training-sampled']);
});

test('with no labels it trains on the lexicon’s, once for each text, and says so', async () => {
  const result = run(await withTables({}, POSTS), {}, `author_id <> '2'`);
  expect(codesOf(result)).toEqual(['lexicon-labels', 'few-test-rows']);
  expect(result.metrics).toMatchObject({ rows: 90, scored: 150 });
  expect(result.model.fitted.stages.map(({ config }) => config.stage)).not.toContain(
    'LexiconScores',
  );
});

describe('the lexicon alone', () => {
  test('gives VADER’s scores, and the mood by time, hashtag and community', async () => {
    const db = await withTables({}, POSTS);
    const { tables, metrics } = run(db, { method: 'lexicon' });
    expect(metrics).toMatchObject({ trainRows: 0, accuracy: null, scored: 180 });
    for (const { text, lexicon_score } of rowsOf(tables.post_scores)) {
      expect(lexicon_score).toBe(vader.SentimentIntensityAnalyzer.polarity_scores(text).compound);
    }
    const filled = (by) => rowsOf(tables.mood).filter((row) => row.by === by && row.posts > 0);
    const moods = Object.keys(NUMBERS);
    const each = (more) => moods.map((label, at) => ({ label, posts: 60, ...more(label, at) }));
    expect(filled('all')).toMatchObject(each(() => ({})));
    expect(filled('hashtag')).toMatchObject(each((key) => ({ key, name: `#${key}` })));
    expect(filled('time')).toMatchObject(
      each((_, at) => ({ key: `2020-10-${10 + 5 * at}T00:00:00Z`, name: 'day' })),
    );
    const names = column(analyse(db, 'network').tables.communities, 'name');
    expect(filled('community').map(({ name, posts }) => [name, posts])).toEqual(
      names.map((name) => [name, 60]),
    );

    const examples = rowsOf(tables.examples).filter(
      ({ by, label }) => by === 'all' && label === 'positive',
    );
    const surest = Math.max(
      ...rowsOf(tables.post_scores)
        .filter((row) => row.predicted === 'positive')
        .map((row) => row.confidence),
    );
    expect(new Set(examples.map(({ text }) => text)).size).toBe(3);
    expect(examples[0].confidence).toBe(surest);
  });

  test('is tested on labels that are plainly moods', async () => {
    const texts = moodyTexts(30);
    texts[0].mood = 'positive';
    const { metrics } = run(await withTables({ rated: labelled(texts) }), { method: 'lexicon' });
    expect(metrics).toMatchObject({ testRows: 30, accuracy: 29 / 30 });
  });

  test.each([
    ['es', 'Buenos días', true],
    ['und', 'El tren de la tarde no llega a la estación que está en el puerto', true],
    ['und', '今日はとても良い天気ですね', true],
    ['und', 'The train is late again, and it is a long way to the pier', false],
  ])('says when the posts are not English: %s, %s', async (lang, text, isForeign) => {
    const result = run(await withTables({}, [tweet(1, { lang, text })]), { method: 'lexicon' });
    expect(codesOf(result).includes('not-english')).toBe(isForeign);
  });
});

describe('labels typed in the window', () => {
  const ids = (mood) => TEXTS.flatMap((one, at) => (one.mood === mood ? [`${1000 + at}`] : []));

  test('are stored, replaced and removed, and take their texts off the uncertain list', async () => {
    const db = await withTables({}, POSTS);
    for (const [id, label] of [
      ['1000', 'a'],
      ['1001', 'b'],
      ['1000', ' c '],
      ['1001', null],
    ])
      writeLabel(db, id, label);
    expect(readLabels(db)).toEqual([{ id: '1000', label: 'c' }]);
    expect(() => writeLabel(db, '7', 'a')).toThrow('There is no post 7.');
    const { uncertain } = run(db).tables;
    expect(column(uncertain, 'text').sort()).toEqual(
      TEXTS.slice(1)
        .map(({ text }) => text)
        .sort(),
    );
    expect(column(uncertain, 'confidence')).toEqual(
      column(uncertain, 'confidence').sort((a, b) => a - b),
    );
  });

  test('outweigh a larger number of the lexicon’s', async () => {
    const db = await withTables({}, POSTS);
    const wooden = ids('neutral').filter((id) => TEXTS[id - 1000].text.includes('wooden'));
    for (const id of wooden.slice(0, Math.ceil(wooden.length / 3))) writeLabel(db, id, 'Negative');
    const { tables, metrics } = run(db, { useLabels: true, testShare: 0 });
    expect(metrics).toMatchObject({ rows: 90, typedRows: Math.ceil(wooden.length / 3) });
    const strongest = (label) =>
      rowsOf(tables.terms).find((row) => row.label === label && row.term === 'wooden')?.weight ?? 0;
    expect(strongest('negative')).toBeGreaterThan(strongest('neutral'));
  });

  test('of another kind are learnt without the lexicon’s', async () => {
    const db = await withTables({}, POSTS);
    for (const id of ids('neutral')) writeLabel(db, id, 'fact');
    for (const id of ids('negative')) writeLabel(db, id, 'opinion');
    const result = run(db, { useLabels: true });
    expect(result.metrics).toMatchObject({ rows: 60, typedAccuracy: 1 });
    expect(column(result.tables.classes, 'label')).toEqual(['fact', 'opinion']);
    expect(codesOf(result)).toEqual(['few-test-rows']);
  });
});
