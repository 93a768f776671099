import { describe, expect, test } from 'vitest';
import type { Frame } from '../../../../core/ml/pipeline/frame.ts';
import type { CountVectorizerModel } from '../../../../core/ml/stages/text/count-vectorizer.ts';
import { bucketOf } from '../../../../core/ml/text/murmur.ts';
import { stopWordsOf } from '../../../../core/ml/text/stop-words.ts';
import { frameOfColumns, numbersOf, tokensOf, vectorsOf } from '../../../support/stages.ts';
import { expectClose, run, spark } from './reference.ts';

describe('equals Spark', () => {
  for (const { stage, table, params, output, unseen, vocabulary } of spark.cases) {
    test(`${stage} ${JSON.stringify(params)}`, () => {
      const { frame, model, apply } = run(stage, spark.tables[table], {
        ...params,
        outputCol: 'out',
      });
      const compare = (result: Frame, expected: never[]) => {
        const { kind } = result.columns.get('out')!;
        if (kind === 'tokens') return expect(tokensOf(result, 'out')).toEqual(expected);
        if (kind === 'number') return expect(numbersOf(result, 'out')).toEqual(expected);
        let rows = vectorsOf(result, 'out');
        if (vocabulary) {
          // Spark leaves the order of equally common terms open.
          const own = model as CountVectorizerModel;
          expect([...own.vocabulary].sort()).toEqual([...vocabulary].sort());
          const places = vocabulary.map((term: string) => own.vocabulary.indexOf(term));
          expect(places.map((at: number) => own.occurrences[at])).toEqual([...own.occurrences]);
          rows = rows.map((row) => places.map((at: number) => row[at]));
        }
        expect(rows.length).toBe(expected.length);
        expectClose(rows.flat(), expected.flat());
      };
      compare(frame, output);
      if (unseen) compare(apply(frameOfColumns(spark.unseen[table])), unseen);
    });
  }

  for (const { pattern, pieces, matches } of spark.patterns) {
    test(`the pattern ${pattern}`, () => {
      const params = { pattern, toLowercase: false, minTokenLength: 0 };
      const split = (gaps: boolean) =>
        tokensOf(run('RegexTokenizer', spark.tables.texts, { ...params, gaps }).frame, 'words');
      expect(split(false)).toEqual(matches);
      expect(split(true)).toEqual(pieces);
    });
  }

  test('the bucket of a term', () => {
    const own = Object.keys(spark.buckets).map((term) => [term, bucketOf(term, 2 ** 18)]);
    expect(Object.fromEntries(own)).toEqual(spark.buckets);
  });

  test('the English stop words', () => {
    expect([...stopWordsOf('en')].sort()).toEqual([...spark.stopWords].sort());
  });
});

test("character n-grams equal scikit-learn's", () => {
  for (const { params, output } of spark.charGrams) {
    const own = tokensOf(run('CharNGram', spark.tables.texts, params).frame, 'chars');
    expect(own.map((row) => row.sort())).toEqual(output.map((row: string[]) => row.sort()));
  }
});
