import { RoostError } from '../../../contract/errors.ts';
import { countOf, formatCount, listOf } from '../../../contract/words.ts';
import { classTotals } from '../../linear/examples.ts';
import type { Examples } from '../../linear/examples.ts';
import { columnOf } from '../../pipeline/columns.ts';
import type { Frame, VectorColumn } from '../../pipeline/frame.ts';
import type { StageContext } from '../../pipeline/stage.ts';
import type { ModelColumns } from './parameters.ts';

/** Above this, labels that did not come from StringIndexer are surely amounts or ids. */
const MOST_CLASSES = 1000;
/** The squares of larger values, summed over many rows, would overflow. */
const LARGEST = 1e100;
const INDEX_HINT = 'Add a StringIndexer before the model, or use a regression for an amount.';

export interface TrainingRows extends Examples {
  features: VectorColumn;
}

export function featureName({ names }: Pick<VectorColumn, 'names'>, place: number): string {
  return names?.[place] ?? `feature ${place}`;
}

/** `width` is the number of features that a fitted model expects. */
export function readFeatures(frame: Frame, name: string, width?: number): VectorColumn {
  const features = columnOf(frame, name, 'vector');
  if (width !== undefined && features.width !== width) {
    const message = `"${name}" has ${countOf(features.width, 'feature')}, but the model was fitted on ${formatCount(width)}.`;
    throw new RoostError('unsuitable', message, 'Make the features as they were made for fitting.');
  }
  const { values, indices } = features;
  for (let at = 0; at < values.length; at++) {
    if (Math.abs(values[at]) < LARGEST) continue;
    const place = `${featureName(features, indices[at])} in "${name}"`;
    throw Number.isNaN(values[at])
      ? new RoostError(
          'unsuitable',
          `Some values of ${place} are missing.`,
          'Add a DropMissing stage before the model, or fill them in with an SQL expression.',
        )
      : new RoostError(
          'unsuitable',
          `Some values of ${place} are too large to fit.`,
          'Take their logarithm with an SQL expression, or leave that feature out.',
        );
  }
  return features;
}

/** A row with no label gets the weight 0. */
export function readExamples(
  frame: Frame,
  params: ModelColumns,
  context: StageContext,
): TrainingRows {
  const { featuresCol, labelCol, weightCol } = params;
  const features = readFeatures(frame, featuresCol);
  const targets = columnOf(frame, labelCol, 'number').values;
  const weights =
    weightCol === null
      ? new Float64Array(targets.length).fill(1)
      : columnOf(frame, weightCol, 'number').values.slice();
  if (!weights.every((weight) => weight >= 0 && weight < LARGEST)) {
    const message = `Some weights in "${weightCol}" are negative, missing or too large.`;
    throw new RoostError('unsuitable', message, 'Give every row a weight of 0 or more.');
  }
  let unlabelled = 0;
  for (let row = 0; row < targets.length; row++) {
    if (Math.abs(targets[row]) < LARGEST) continue;
    weights[row] = 0;
    unlabelled++;
  }
  if (!weights.some((weight) => weight > 0)) {
    const message = `No training row has both a value in "${labelCol}" and a weight above 0.`;
    throw new RoostError('unsuitable', message, 'Choose another column, or other rows.');
  }
  if (unlabelled > 0) {
    const message = `The fit leaves out ${countOf(unlabelled, 'row')} with no usable value in "${labelCol}".`;
    context.warn({ code: 'missing-labels', message });
  }
  return { features, targets, weights };
}

/** As in Spark, there are as many classes as indexed labels, or else the largest label plus 1. */
export function readClasses(
  frame: Frame,
  params: ModelColumns,
  context: StageContext,
  mayBeConstant = false,
) {
  const { labelCol } = params;
  const examples = readExamples(frame, params, context);
  const { labels } = columnOf(frame, labelCol, 'number');
  let classes = labels?.length ?? 0;
  const limit = Math.max(classes + 1, MOST_CLASSES);
  examples.targets.forEach((target, row) => {
    if (examples.weights[row] === 0) return;
    if (!Number.isInteger(target) || target < 0 || target >= limit) {
      const message = `"${labelCol}" holds ${target}, where classes numbered 0, 1, 2 and so on are needed.`;
      throw new RoostError('unsuitable', message, INDEX_HINT);
    }
    classes = Math.max(classes, target + 1);
  });
  const totals = classTotals(examples, classes);
  const present = [...totals.keys()].filter((k) => totals[k] > 0);
  if (present.length === 1) {
    const message = `Every training row has the one class "${labels?.[present[0]] ?? present[0]}" in "${labelCol}", so there is nothing to tell apart.`;
    const hint = 'Choose rows, or a label, with two classes or more.';
    if (!mayBeConstant || classes < 2) throw new RoostError('unsuitable', message, hint);
    context.warn({ code: 'constant-target', message: `${message} ${hint}` });
    return { examples, classes, labels, only: present[0] };
  }
  if (!labels && present.length < classes) {
    const found = present.length > 6 ? `${present.length} values` : listOf(present.map(String));
    const message =
      `"${labelCol}" holds only ${found}, but the model has the ${classes} classes 0 to ` +
      `${classes - 1}. A StringIndexer before it would number them without gaps.`;
    context.warn({ code: 'empty-classes', message });
  }
  return { examples, classes, labels, only: null };
}
