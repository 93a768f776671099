import fc from 'fast-check';
import vader from 'vader-sentiment';
import { expect, test } from 'vitest';
import { columnOf } from '../../../../core/ml/pipeline/columns.ts';
import { seededRandom } from '../../../../core/ml/random.ts';
import { lexiconScores } from '../../../../core/ml/text/lexicon.ts';
import { frameOfColumns, tokensOf, vectorsOf } from '../../../support/stages.ts';
import { expectClose, refusal, run } from './reference.ts';

test('n-grams equal slices of the row, through many growths of the trie', () => {
  const random = seededRandom(1);
  const words = Array.from({ length: 400 }, () =>
    Array.from({ length: Math.floor(25 * random()) }, () => `w${Math.floor(40 * random())}`),
  );
  for (const [minN, n] of [
    [1, 2],
    [2, 4],
    [3, 3],
  ]) {
    const { frame } = run('NGram', { words }, { minN, n });
    const expected = words.map((row) =>
      row.flatMap((_, from) =>
        [1, 2, 3, 4]
          .filter((size) => size >= minN && size <= n && from + size <= row.length)
          .map((size) => row.slice(from, from + size).join(' ')),
      ),
    );
    expect(tokensOf(frame, 'ngrams')).toEqual(expected);
    expect(columnOf(frame, 'ngrams', 'tokens').terms.length).toBe(new Set(expected.flat()).size);
  }
});

test('an n-gram that can be spelt in two ways is one term', () => {
  const { frame } = run('NGram', {
    words: [
      ['a b', 'c'],
      ['a', 'b c'],
    ],
  });
  expect(columnOf(frame, 'ngrams', 'tokens').terms).toEqual(['a b c']);
});

test('character n-grams equal slices of each word, whether or not it came before', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '😀'), minLength: 1, maxLength: 9 });
  const slices = (points: string[]) =>
    points.flatMap((_, from) =>
      [2, 3, 4]
        .filter((n) => from + n <= points.length)
        .map((n) => points.slice(from, from + n).join('')),
    );
  fc.assert(
    fc.property(fc.array(fc.array(word), { minLength: 1 }), (rows) => {
      const { frame } = run('CharNGram', { text: rows.map((row) => row.join(' ')) }, { maxN: 4 });
      const expected = rows.map((row) => row.flatMap((each) => slices([...` ${each} `])));
      expect(tokensOf(frame, 'chars')).toEqual(expected);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('character n-grams can be taken of tokens', () => {
  const { frame } = run('CharNGram', { text: [['Ab', 'c']] }, { minN: 3, maxN: 3 });
  expect(tokensOf(frame, 'chars')).toEqual([[' ab', 'ab ', ' c ']]);
});

test.each(['Tokenizer', 'RegexTokenizer', 'TweetTokenizer', 'CharNGram'])(
  '%s finds no tokens in a missing text',
  (stage) => {
    expect(tokensOf(run(stage, { text: [null] }, { outputCol: 'out' }).frame, 'out')).toEqual([[]]);
  },
);

test('stop words of other languages, and your own', () => {
  const words = [['Der', 'the', 'Reiher', 'RT']];
  const { frame } = run('StopWordsRemover', { words }, { language: 'de', extraStopWords: ['rt'] });
  expect(tokensOf(frame, 'filtered')).toEqual([['the', 'Reiher']]);
});

test('sublinear counts are 1 + ln(count), ties go by text, and new terms are passed over', () => {
  const { apply } = run(
    'CountVectorizer',
    { words: [['b', 'a', 'c', 'c']] },
    { sublinear: true, vocabSize: 2 },
  );
  const frame = apply(frameOfColumns({ words: [['a', 'b', 'a', 'a', 'new', 'c']] }));
  expect(columnOf(frame, 'tf', 'vector').names).toEqual(['c', 'a']);
  expectClose(vectorsOf(frame, 'tf')[0], [1, 1 + Math.log(3)], 1e-6);
});

test('a bucket is named after its commonest term, and an unused one has no name', () => {
  const names = (numFeatures: number) =>
    columnOf(run('HashingTF', { words: [['a', 'b', 'b']] }, { numFeatures }).frame, 'tf', 'vector')
      .names!;
  expect(names(1)).toEqual(['b']);
  expect(names(100).flatMap((name, at) => (name ? `${at} ${name}` : []))).toEqual(['65 b', '67 a']);
});

test('an empty vocabulary is explained', () => {
  const { frame } = run('RegexTokenizer', { text: [' ', null] });
  expect(refusal(() => run('CountVectorizer', frame))).toMatch(/empty: "words" has no tokens/);
  const rare = () => run('CountVectorizer', { words: [['a'], ['b']] }, { minDF: 2 });
  expect(refusal(rare)).toMatch(/at least 2 of the 2 rows. Lower minDF/);
  expect(run('IDF', { tf: [[1], [0]] }, { minDocFreq: 5 }).warnings[0].code).toBe('no-terms');
});

test.each([
  ['(a', 'a ( is never closed'],
  ['a)', 'a ) closes nothing'],
  ['[a', 'a [ is never closed'],
  ['*a', 'a * repeats nothing'],
  ['a\\', 'ends in a backslash'],
  ['[z-a]', 'a range'],
  ['a{3,1}', 'out of order'],
  ['(?P<x>a)', 'no known kind of group'],
  ['\\p{Nope}', 'no class \\p{Nope}'],
  ['\\y', 'no \\y'],
  ['\\2', 'refers to no group'],
])('the pattern %s is refused with its fault', (pattern, fault) => {
  expect(refusal(() => run('RegexTokenizer', { text: ['a'] }, { pattern }))).toContain(fault);
});

test("lexicon scores equal the library's", () => {
  const words =
    `good GOOD bad Kind kind of not never so very VERY greatly hardly but BUT least at the
    bomb isn't :) :D a I love no 9 café constructor`.split(/\s+/);
  const marks = fc.constantFrom(
    '',
    '',
    '',
    '',
    ...`. , ! !!! !!!! ?? ?!? !? ?!?! " ' - # ...`.split(' '),
  );
  const word = fc.tuple(marks, fc.constantFrom(...words), marks, fc.constantFrom(' ', '  ', '\n'));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), (parts) => {
      const text = parts.flat().join('');
      expect(lexiconScores(text)).toMatchObject(
        vader.SentimentIntensityAnalyzer.polarity_scores(text),
      );
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('LexiconScores adds the strongest word each way', () => {
  const text = 'good food and bad wine';
  const { compound, pos, neg, neu } = vader.SentimentIntensityAnalyzer.polarity_scores(text);
  const [scores, missing] = vectorsOf(
    run('LexiconScores', { text: [text, null] }).frame,
    'lexicon',
  );
  expectClose(scores, [compound, pos, neg, neu, 1.9 / 4, 2.5 / 4]);
  expect(missing).toEqual([0, 0, 0, 0, 0, 0]);
});
