import { pickRows } from '../../cluster/rows.ts';
import { targetSpread } from '../../linear/examples.ts';
import type { Frame, VectorColumn } from '../../pipeline/frame.ts';
import type { StageContext } from '../../pipeline/stage.ts';
import type { Training } from '../../trees/forest.ts';
import { warnOfConstantTarget } from '../linear/fit-warnings.ts';
import { readClasses, readExamples } from '../linear/training-rows.ts';
import type { TrainingRows } from '../linear/training-rows.ts';
import type { TreeParams } from './parameters.ts';

export interface TreeRows extends Training {
  features: VectorColumn;
  offset: number;
  classLabels?: string[];
}

/** Labels this many deviations from 0, such as times, would lose their variance to rounding. */
const FAR_FROM_ZERO = 1000;

export function readAmounts(frame: Frame, params: TreeParams, context: StageContext): TreeRows {
  const examples = readExamples(frame, params, context);
  warnOfConstantTarget(examples, params.labelCol, context);
  const { mean, deviation } = targetSpread(examples);
  const offset = Math.abs(mean) > FAR_FROM_ZERO * deviation ? mean : 0;
  const rows = rowsThatWeigh(examples);
  return { ...rows, labels: rows.labels.map((label) => label - offset), offset, classes: 0 };
}

export function readLabels(frame: Frame, params: TreeParams, context: StageContext): TreeRows {
  const { examples, classes, labels } = readClasses(frame, params, context);
  return { ...rowsThatWeigh(examples), offset: 0, classes, classLabels: labels };
}

function rowsThatWeigh({ features, targets, weights }: TrainingRows) {
  const places = new Uint32Array(weights.length)
    .map((_, row) => row)
    .filter((row) => weights[row] > 0);
  if (places.length === weights.length) return { features, labels: targets, weights };
  const pick = (values: Float64Array) => Float64Array.from(places, (row) => values[row]);
  return {
    features: { ...features, ...pickRows(features, places) },
    labels: pick(targets),
    weights: pick(weights),
  };
}
