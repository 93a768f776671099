import { samplePlaces } from '../cluster/rows.ts';
import { partOf } from '../features/rows.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { seededRandom } from '../random.ts';
import { groupedCounts } from './grouped-start.ts';
import { Inference } from './infer.ts';
import type { Topics } from './infer.ts';
import { learnOnline, randomLambda } from './online.ts';
import type { OnlineSettings } from './online.ts';

export interface LdaSettings extends OnlineSettings {
  k: number;
  /** The prior on a document's topics. */
  alpha: number;
  initMode: 'random' | 'groups';
  restarts: number;
}

type Context = Pick<StageContext, 'random' | 'progress' | 'loss'>;

/** The early batches settle which optimum a start leads to. */
const TRIAL_SHARE = 0.3;
const JUDGED_ROWS = 500;

/** Tries each start briefly, and runs the likeliest in full. Every document must have words. */
export function fitLda(documents: Matrix, settings: LdaSettings, context: Context): Topics {
  const { restarts, maxIter } = settings;
  if (restarts === 1) return fitOnce(documents, settings, context);
  const judged = samplePlaces(documents.offsets.length - 1, JUDGED_ROWS, context.random);
  const brief = { ...settings, maxIter: Math.ceil(TRIAL_SHARE * maxIter) };
  const trials = Array.from({ length: restarts }, (_, at) => {
    const seed = Math.floor(context.random() * 2 ** 32);
    const progress = partOf(context.progress, at / restarts / 2, (at + 1) / restarts / 2);
    const topics = fitOnce(documents, brief, { random: seededRandom(seed), progress, loss() {} });
    const [inference, unused] = [new Inference(topics), new Float64Array(topics.lambda.length)];
    const score = judged.reduce(
      (sum, row) =>
        sum + inference.collect(documents, row, inference.infer(documents, row), unused),
      0,
    );
    return { seed, score };
  });
  const { seed } = trials.reduce((best, one) => (one.score > best.score ? one : best));
  const progress = partOf(context.progress, 0.5, 1);
  return fitOnce(documents, settings, { ...context, random: seededRandom(seed), progress });
}

function fitOnce(documents: Matrix, settings: LdaSettings, context: Context): Topics {
  const { k, alpha, eta } = settings;
  const during = (from: number, to: number) => ({
    ...context,
    progress: partOf(context.progress, from, to),
  });
  const lambda =
    settings.initMode === 'groups'
      ? groupedCounts(documents, k, during(0, 0.3)).map((count) => count + eta)
      : randomLambda(documents.width * k, context.random);
  const topics = { k, lambda, alpha: new Float64Array(k).fill(alpha) };
  learnOnline(topics, documents, settings, during(0.3, 1));
  return topics;
}
