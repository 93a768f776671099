import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyKey, plainWords, tidyText } from '../../../core/ml/sentiment/clean.ts';
import { explainText } from '../../../core/ml/sentiment/explain.ts';
import { piecesOf } from '../../../core/ml/sentiment/pieces.ts';
import { polaritiesOf, sortedLabels } from '../../../core/ml/sentiment/polarity.ts';
import { moodyTexts, withTables } from '../../support/moods.ts';
import { analyse, column, expectClose } from '../../support/results.ts';

async function trained(params, moods) {
  const rows = moodyTexts(150, moods).map(({ mood, text }) => [mood, text]);
  return analyse(await withTables({ rated: [['label', 'text'], ...rows] }), 'sentiment', params);
}

test('cleaning keeps what carries a mood', () => {
  const text = "RT @tern: @gull_1 I can’t, won't &amp; don't!  Café :) https://t.co/x1 a@b.org";
  expect(tidyText(text)).toBe("@ I can't, won't & don't! Café :) http a@b.org");
  expect(tidyText('Done👍🏽😡🚲')).toBe('Done 👍🏽 :) 😡 >:( 🚲');
  expect(plainWords(text)).toBe('can not will not do not café org');
  expect(copyKey('😀')).not.toBe(copyKey('😢'));
});

test('labels are ordered, and read as moods where they plainly are', () => {
  expect(sortedLabels(['10', 'b', '2', 'a', '-1', '2'])).toEqual(['-1', '2', '10', 'a', 'b']);
  expect(polaritiesOf(['0', '4'])).toEqual([0, 2]);
  expect(polaritiesOf(['0', '1'])).toEqual([0, 2]);
  expect(polaritiesOf(['-1', '0', '1'])).toEqual([0, 1, 2]);
  expect(polaritiesOf(['Neg', 'spam', 'POSITIVE'])).toEqual([0, -1, 2]);
  expect(polaritiesOf(['1', '5'])).toEqual([-1, -1]);
});

test('the pieces of any text are that text', () => {
  const property = fc.property(
    fc.string({ unit: 'binary' }),
    (text) => piecesOf(text).join('') === text,
  );
  fc.assert(property, { seed: 1 });
});

test.each(['default', 'hashing', 'counts', 'lexicon'])(
  '%s finds the deciding word',
  async (method) => {
    const { model, tables } = await trained({ method });
    const text = 'The pier is  horrible, by the tram';
    const { predicted, pieces } = explainText(structuredClone(model), text);
    expect(predicted).toBe('negative');
    expect(pieces.map((piece) => piece.text).join('')).toBe(text);
    expect(pieces.reduce((a, b) => (b.weight > a.weight ? b : a)).text).toBe('horrible');

    const [known, confidence] = ['text', 'confidence'].map(
      (name) => column(tables.predictions, name)[0],
    );
    expectClose(
      Math.max(...explainText(model, known).probabilities.map((one) => one.probability)),
      confidence,
    );
    for (const odd of [
      '',
      ' ',
      '🙂',
      Array.from({ length: 3000 }, (_, at) => `w${at}`).join(' '),
    ]) {
      expect(explainText(model, odd).pieces.every(({ weight }) => Number.isFinite(weight))).toBe(
        true,
      );
    }
  },
);

test('with plain counts, a word’s weight is its coefficient times its IDF', async () => {
  const { model } = await trained({ method: 'counts', regParam: 0.1 }, ['negative', 'positive']);
  const [counts, rarity, logistic] = model.fitted.stages.slice(2).map((stage) => stage.model);
  const place = counts.vocabulary.indexOf('lovely');
  const weights = explainText(model, 'Lovely, lovely tram').pieces.filter(({ text }) =>
    /lovely/i.test(text),
  );
  const expected = logistic.coefficients[place] * rarity.idf[place];
  expectClose(
    weights.map(({ weight }) => weight),
    [expected, expected],
  );
});
