import { columnOf } from '../../ml/pipeline/columns.ts';
import { applyPipeline } from '../../ml/pipeline/fit.ts';
import type { FittedPipeline, PipelineContext } from '../../ml/pipeline/fit.ts';
import type { LdaModel } from '../../ml/stages/cluster/lda.ts';
import { topicTotals } from '../../ml/topics/infer.ts';
import { SHARES } from './choose.ts';
import { COUNTS } from './corpus.ts';
import { frameOfTexts } from './posts.ts';
import type { Posts } from './posts.ts';

/** Of each different text. */
export interface Assigned {
  /** Its largest topic, or −1 if it has no known word. */
  topic: Int32Array;
  share: Float64Array;
  /** The mean log chance of its words in that topic, and how many there are. */
  fit: Float32Array;
  words: Uint32Array;
}

const TEXTS_AT_ONCE = 50_000;

export function assignTexts(
  { texts, column }: Posts,
  fitted: FittedPipeline,
  model: LdaModel,
  context: PipelineContext,
): Assigned {
  const { length } = texts;
  const { k, lambda } = model;
  const totals = topicTotals(model);
  const topic = new Int32Array(length).fill(-1);
  const [share, fit, words] = [
    new Float64Array(length),
    new Float32Array(length),
    new Uint32Array(length),
  ];
  for (let from = 0; from < length; from += TEXTS_AT_ONCE) {
    const part = frameOfTexts(column, texts.slice(from, from + TEXTS_AT_ONCE));
    const progress = (_: string, fraction: number | null) =>
      context.progress(
        'Sorting texts into topics',
        (from + (fraction ?? 0) * part.rows.length) / length,
      );
    const frame = applyPipeline(part, fitted, { ...context, progress }, [COUNTS, SHARES]);
    const { offsets, indices } = columnOf(frame, COUNTS, 'vector');
    const shares = columnOf(frame, SHARES, 'vector').values;
    for (let row = 0, text = from; row < frame.rows.length; row++, text++) {
      for (let one = 0; one < k; one++) {
        if (shares[row * k + one] <= share[text]) continue;
        share[text] = shares[row * k + one];
        topic[text] = one;
      }
      words[text] = offsets[row + 1] - offsets[row];
      for (let at = offsets[row]; at < offsets[row + 1]; at++) {
        fit[text] +=
          Math.log(lambda[indices[at] * k + topic[text]] / totals[topic[text]]) / words[text];
      }
    }
  }
  return { topic, share, fit, words };
}

/** Numbers the topics by falling count of posts, in the model too, and gives those counts. */
export function renumber({ textOf }: Posts, assigned: Assigned, model: LdaModel) {
  const { k, lambda, alpha } = model;
  const counts = new Uint32Array(k);
  for (const text of textOf) if (assigned.topic[text] >= 0) counts[assigned.topic[text]]++;
  const order = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  return {
    counts: order.map((topic) => counts[topic]),
    assigned: { ...assigned, topic: assigned.topic.map((topic) => order.indexOf(topic)) },
    model: {
      ...model,
      lambda: lambda.map((_, at) => lambda[at - (at % k) + order[at % k]]),
      alpha: alpha.map((_, topic) => alpha[order[topic]]),
    },
  };
}
