import { tableOf } from '../../../contract/table.ts';
import type { Table } from '../../../contract/table.ts';
import { denseMatrix } from '../../features/matrix.ts';
import { CORRECTIONS } from '../../linear/curvature.ts';
import type { LinearMap } from '../../linear/examples.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Frame, VectorColumn } from '../../pipeline/frame.ts';
import type { Shape } from '../../pipeline/stage.ts';
import type { ClassColumns } from './parameters.ts';
import { featureName } from './training-rows.ts';

/** In a wider model, the features with the coefficient 0 are not listed. */
const LISTED_IN_FULL = 1000;

export interface FeatureFacts {
  width: number;
  names?: VectorColumn['names'];
  /** Of the classes, where they were indexed. */
  labels?: string[];
}

export interface LinearModel extends LinearMap, FeatureFacts {
  /** Standard errors, the intercept's first. */
  errors?: Float64Array;
}

export function linearModel(
  { width, names }: VectorColumn,
  { coefficients, intercepts }: LinearMap,
  labels?: string[],
): LinearModel {
  return { width, coefficients, intercepts, ...(names && { names }), ...(labels && { labels }) };
}

export function describeCoefficients(model: LinearModel): Record<string, Table> {
  const { width, coefficients, intercepts, labels, errors } = model;
  const feature: string[] = [];
  const owner: (string | null)[] = [];
  const coefficient: number[] = [];
  const error: number[] = [];
  intercepts.forEach((intercept, k) => {
    const label = intercepts.length === 1 ? null : (labels?.[k] ?? String(k));
    for (let j = -1; j < width; j++) {
      const value = j < 0 ? intercept : coefficients[k * width + j];
      if (value === 0 && j >= 0 && width > LISTED_IN_FULL) continue;
      feature.push(j < 0 ? 'intercept' : featureName(model, j));
      owner.push(label);
      coefficient.push(value);
      if (errors) error.push(errors[j + 1]);
    }
  });
  const columns = { feature, class: owner, coefficient: Float64Array.from(coefficient) };
  return {
    coefficients: tableOf({
      ...columns,
      ...(errors && { standard_error: Float64Array.from(error) }),
    }),
  };
}

/** `scores` and `probabilities` hold every class of the first row, then of the next. */
export function withClasses(
  frame: Frame,
  params: ClassColumns,
  { labels }: FeatureFacts,
  found: {
    classes: number;
    predicted: Float64Array;
    scores: Float64Array;
    probabilities?: Float64Array;
  },
): Frame {
  const { classes, predicted, scores, probabilities } = found;
  const vector: VectorColumn = { kind: 'vector', ...denseMatrix(scores, classes), names: labels };
  frame = withColumns(frame, [params.rawPredictionCol, vector]);
  if (probabilities && params.probabilityCol) {
    frame = withColumns(frame, [params.probabilityCol, { ...vector, values: probabilities }]);
  }
  return withColumns(frame, [params.predictionCol, { kind: 'number', values: predicted, labels }]);
}

/** The search keeps two vectors for each correction and ten more, of the features that occur. */
export function searchBytes({ rows, width, entries }: Shape, outputs: number): number {
  const searched = Math.min(width, entries) * (2 * CORRECTIONS + 10);
  return 8 * outputs * (searched + 3 * width) + 40 * width + rows * (24 + 20 * outputs);
}

export function normalBytes({ rows, width }: Shape): number {
  return 12 * width * width + 56 * rows;
}
