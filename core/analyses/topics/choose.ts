import type { TopicsParams } from '../../contract/analyses/topics.ts';
import { samplePlaces } from '../../ml/cluster/rows.ts';
import { columnOf, takeRows } from '../../ml/pipeline/columns.ts';
import { fitStage, stageContext } from '../../ml/pipeline/fit.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { resolveStage } from '../../ml/pipeline/registry.ts';
import { seededRandom } from '../../ml/random.ts';
import type { LdaModel } from '../../ml/stages/cluster/lda.ts';
import { coherenceOf } from '../../ml/topics/coherence.ts';
import { topicTotals } from '../../ml/topics/infer.ts';
import { rankWords } from '../../ml/topics/words.ts';
import { during } from '../pipeline/context.ts';
import { COUNTS } from './corpus.ts';

export const SHARES = 'topic_shares';
export const TOP_WORDS = 10;

const COUNTS_TRIED = [2, 3, 4, 6, 8, 10, 12, 14, 17, 20, 25];
const TEXTS_FOR_A_TOPIC = 15;
/** Counts are compared on about this many words, with this many passes. */
const TRIAL_WORDS = 60_000;
const TRIAL_PASSES = 2;
/** Coherence within this share of the best is as good, and fewer topics are easier to read. */
const AS_GOOD = 0.05;

export function fitTopics(frame: Frame, k: number, params: TopicsParams, context: PipelineContext) {
  const config = resolveStage({
    stage: 'LDA',
    featuresCol: COUNTS,
    topicDistributionCol: SHARES,
    k,
    maxIter: params.maxIter,
    subsamplingRate: 1,
    learningOffset: 1,
    initMode: 'groups',
    restarts: 1,
    // A post is mostly about one thing.
    docConcentration: 0.1,
    optimizeDocConcentration: false,
    topicConcentration: 0.05,
  });
  // Fitting is the first half of a stage's progress.
  const fitting = stageContext(during(context, 0, 2), [config], 0, params.seed, 0);
  return { config, model: fitStage(frame, config, fitting).model as LdaModel };
}

/**
 * The mean weighs each topic by its words, so that a few texts from one template cannot carry it.
 */
export function topicCoherence(model: LdaModel, frame: Frame): { each: number[]; mean: number } {
  const lists = rankWords(model, TOP_WORDS).map((words) => words.map(({ word }) => word));
  const each = coherenceOf(lists, columnOf(frame, COUNTS, 'vector'));
  const sizes = topicTotals(model);
  const whole = sizes.reduce((sum, size) => sum + size, 0);
  return { each, mean: each.reduce((sum, one, topic) => sum + (one * sizes[topic]) / whole, 0) };
}

export function chooseCount(train: Frame, params: TopicsParams, context: PipelineContext) {
  const rows = train.rows.length;
  const words = columnOf(train, COUNTS, 'vector').indices.length;
  const most = Math.ceil((rows * TRIAL_WORDS) / words);
  const sample = takeRows(train, samplePlaces(rows, most, seededRandom(params.seed)));
  const counts = COUNTS_TRIED.filter((k) => k === 2 || k * TEXTS_FOR_A_TOPIC <= rows);
  const brief = { ...params, maxIter: Math.min(params.maxIter, TRIAL_PASSES) };
  const trials = counts.map((k, at) => {
    const progress = (_: string, fraction: number | null) =>
      context.progress(`Trying ${k} topics`, (at + (fraction ?? 0)) / counts.length);
    const { model } = fitTopics(sample, k, brief, { ...context, progress, warn() {} });
    return { k, coherence: topicCoherence(model, train).mean };
  });
  const best = Math.max(...trials.map(({ coherence }) => coherence));
  const { k } = trials.filter(({ coherence }) => coherence >= best - AS_GOOD * Math.abs(best))[0];
  return { k, trials };
}
