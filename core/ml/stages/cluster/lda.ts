import { RoostError } from '../../../contract/errors.ts';
import { tableOf } from '../../../contract/table.ts';
import { pickRows } from '../../cluster/rows.ts';
import { denseMatrix } from '../../features/matrix.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Frame, VectorColumn } from '../../pipeline/frame.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { fitLda } from '../../topics/fit.ts';
import { surplusGroups } from '../../topics/grouped-start.ts';
import { topicShares } from '../../topics/infer.ts';
import type { Topics } from '../../topics/infer.ts';
import { rankWords } from '../../topics/words.ts';
import type { FeatureFacts } from '../linear/linear-model.ts';
import { featureName, readFeatures } from '../linear/training-rows.ts';
import { ldaParameters } from './lda-parameters.ts';
import type { LdaParams } from './lda-parameters.ts';

export type LdaModel = Topics & FeatureFacts;

const LISTED_WORDS = 20;

export const lda: Stage<LdaParams, LdaModel> = {
  spec: {
    name: 'LDA',
    label: 'Topics (LDA)',
    family: 'Clustering',
    summary:
      'Finds k topics in word counts, and each row’s share of each, by online variational Bayes.',
    inSpark: true,
    parameters: ldaParameters,
    inputs: { featuresCol: ['vector'] },
    outputs: { topicDistributionCol: 'vector' },
  },

  fit(frame, params, context) {
    const { k, featuresCol } = params;
    const counts = readCounts(frame, featuresCol);
    const { width, names, offsets, values } = counts;
    const filled = frame.rows
      .map((_, row) => row)
      .filter((row) => values.subarray(offsets[row], offsets[row + 1]).some((count) => count > 0));
    if (filled.length === 0) {
      const message = `No row has any words in "${featuresCol}".`;
      throw new RoostError(
        'unsuitable',
        message,
        'Check the stages that split and count the text.',
      );
    }
    if (filled.length < k) {
      const message = `There are fewer rows with words than the ${k} topics, so some mean nothing.`;
      context.warn({ code: 'fewer-clusters', message });
    }
    const documents = filled.length < frame.rows.length ? pickRows(counts, filled) : counts;
    const [alpha, eta] = [params.docConcentration ?? 1 / k, params.topicConcentration ?? 1 / k];
    const topics = fitLda(documents, { ...params, alpha, eta }, context);
    return { ...topics, width, ...(names && { names }) };
  },

  transform(frame, params, model, context) {
    const counts = readCounts(frame, params.featuresCol, model.width);
    const shares = denseMatrix(topicShares(model, counts, context.progress), model.k);
    const names = Array.from(model.alpha, (_, topic) => `topic ${topic}`);
    return withColumns(frame, [params.topicDistributionCol, { kind: 'vector', ...shares, names }]);
  },

  describe(model) {
    const rows = rankWords(model, LISTED_WORDS).flatMap((words, topic) =>
      words.map((word, at) => ({ ...word, topic, rank: at + 1 })),
    );
    return {
      topic_words: tableOf({
        topic: rows.map(({ topic }) => topic),
        rank: rows.map(({ rank }) => rank),
        word: rows.map(({ word }) => featureName(model, word)),
        weight: rows.map(({ weight }) => weight),
      }),
    };
  },

  cost: ({ k }, { rows, width, entries }) => ({
    bytes: width * (32 * k + 4 * surplusGroups(k)) + 12 * entries + 12 * rows * k,
    output: { width: k, entries: rows * k },
  }),
};

function readCounts(frame: Frame, name: string, width?: number): VectorColumn {
  const counts = readFeatures(frame, name, width);
  if (counts.values.every((count) => count >= 0)) return counts;
  const message = `"${name}" has negative values, where LDA needs counts of words.`;
  throw new RoostError('unsuitable', message, 'Give it the output of CountVectorizer.');
}
