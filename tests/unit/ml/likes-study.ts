import { likesSpec } from '../../../core/contract/analyses/likes.ts';
import { resolveParams } from '../../../core/contract/analysis.ts';
import { dataWarnings } from '../../../core/ml/likes/data-warnings.ts';
import { summariseRows } from '../../../core/ml/likes/data.ts';
import { descentWarnings } from '../../../core/ml/likes/descent-warnings.ts';
import { fitLikes } from '../../../core/ml/likes/fit.ts';
import { poseProblem } from '../../../core/ml/likes/problem.ts';

/** Fits likes to the other columns. Only followers is a count, and `null` is a missing value. */
export function study({ likes, test, ...features }, given = {}) {
  const params = resolveParams(likesSpec, { features: Object.keys(features), ...given });
  const rows = {
    ids: likes.map((_, row) => String(row)),
    heldOut: Uint8Array.from(test),
    target: Float64Array.from(likes),
    features: Object.entries(features).map(([name, values]) => ({
      name,
      kind: name === 'followers' ? 'count' : 'number',
      values: Float64Array.from(values, (value) => value ?? NaN),
    })),
  };
  const problem = poseProblem(summariseRows(rows, params), params.features);
  const fit = fitLikes(problem, params);
  return { rows, problem, fit, warnings: [...descentWarnings(fit), ...dataWarnings(problem)] };
}
