import type { LiveEvent } from '../../contract/progress.ts';
import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { ClassificationScores } from './classification.ts';
import { rocCurve, scoresOfClass } from './curves.ts';
import type { RocCurve } from './curves.ts';

const ROC_POINTS = 400;

export function confusionTable({ confusion }: ClassificationScores, labels: string[]): Table {
  return tableOf({
    actual: labels.flatMap((label) => labels.map(() => label)),
    predicted: labels.flatMap(() => labels),
    count: confusion,
  });
}

export function classesTable({ perClass }: ClassificationScores, labels: string[]): Table {
  return tableOf({
    label: labels,
    rows: perClass.map(({ rows }) => rows),
    precision: perClass.map(({ precision }) => precision),
    recall: perClass.map(({ recall }) => recall),
    f1: perClass.map(({ f1 }) => f1),
  });
}

/** Each class against the rest. A class that has none of the rows, or all of them, has no curve. */
export function rocTable(actual: ArrayLike<number>, scores: Matrix, labels: string[]): Table {
  const points = labels.slice(0, scores.width).flatMap((label, positive) => {
    const curve = rocCurve(actual, scoresOfClass(scores, positive), positive);
    if (curve.positives === 0 || curve.negatives === 0) return [];
    return thinned(curve).map((at) => {
      const [hits, misses] = [curve.truePositives[at], curve.falsePositives[at]];
      return { label, curve, threshold: curve.thresholds[at], hits, misses };
    });
  });
  return tableOf({
    label: points.map(({ label }) => label),
    threshold: points.map(({ threshold }) => threshold),
    false_positive_rate: points.map(({ curve, misses }) => misses / curve.negatives),
    true_positive_rate: points.map(({ curve, hits }) => hits / curve.positives),
    precision: points.map(({ hits, misses }) => hits / (hits + misses)),
    true_positives: points.map(({ hits }) => hits),
    false_positives: points.map(({ misses }) => misses),
  });
}

export function lossTable(events: LiveEvent[]): Table {
  const losses = events.filter((event) => event.kind === 'loss');
  return tableOf({
    series: losses.map(({ series }) => series),
    iteration: losses.map(({ iteration }) => iteration),
    loss: losses.map(({ loss }) => loss),
  });
}

/**
 * Points evenly spaced along the curve, so that the steep start of a rare class keeps its shape.
 */
function thinned(curve: RocCurve): number[] {
  const all = [...curve.thresholds.keys()];
  if (all.length <= ROC_POINTS) return all;
  const stretch = (at: number) => {
    const along =
      curve.truePositives[at] / curve.positives + curve.falsePositives[at] / curve.negatives;
    return Math.floor((along / 2) * (ROC_POINTS - 1));
  };
  return all.filter((at) => at === 0 || stretch(at) > stretch(at - 1));
}
