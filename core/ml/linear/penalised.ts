import { varyingColumns } from './examples.ts';
import type { Examples, LinearMap, Spread, Watcher } from './examples.ts';
import { minimiseInTurn } from './quasi-newton.ts';
import { strideFor, sumLosses } from './row-pass.ts';
import type { Interleaved, RowLoss } from './row-pass.ts';

export interface PenalisedSettings {
  regParam: number;
  elasticNetParam: number;
  fitIntercept: boolean;
  standardization: boolean;
  maxIter: number;
  tol: number;
}

export interface Problem {
  loss: RowLoss;
  /** Where the search starts: one for each output. */
  intercepts: ArrayLike<number>;
  /** Roughly the loss's second derivative in a margin. */
  curvature: number;
  /** Smoother losses to minimise first, each only to its own tolerance. */
  approaches?: { loss: RowLoss; tol: number }[];
}

/**
 * Minimises the mean loss plus λ(α‖w‖₁ + (1 − α)/2·‖w‖²), where w is the coefficients, times their
 * features' sample deviations if `standardization` is on. The search runs as if the features were
 * centred and scaled, but that is done to the coefficients, so the rows stay sparse and uncopied.
 */
export function fitPenalised(
  examples: Examples,
  spread: Spread,
  problem: Problem,
  settings: PenalisedSettings,
  watcher: Watcher,
): LinearMap & { converged: boolean } {
  const { regParam, elasticNetParam, fitIntercept, standardization, maxIter, tol } = settings;
  const { width } = examples.features;
  const outputs = problem.intercepts.length;
  const stride = strideFor(outputs);
  const columns = varyingColumns(spread);
  const size = columns.length * outputs;
  const [lasso, ridge] = [regParam * elasticNetParam, regParam * (1 - elasticNetParam)];
  // A plain penalty outweighs a rare feature's variance, so it belongs in that feature's scale.
  const floor = standardization ? 0 : ridge / problem.curvature;
  const units = Float64Array.from(
    columns,
    (j) => (spread.variance[j] * spread.correction + floor) ** -0.5,
  );
  const centres = Float64Array.from(columns, (j) => (fitIntercept ? spread.mean[j] : 0));
  const [map, slopes] = [0, 0].map((): Interleaved => ({
    coefficients: new Float64Array(width * stride),
    intercepts: new Float64Array(stride),
  }));

  const unscale = (point: Float64Array) => {
    const { coefficients, intercepts } = map;
    intercepts.set(point.subarray(size));
    for (let place = 0, at = 0; place < columns.length; place++) {
      for (let k = 0; k < outputs; k++, at++) {
        const coefficient = point[at] * units[place];
        coefficients[columns[place] * stride + k] = coefficient;
        intercepts[k] -= coefficient * centres[place];
      }
    }
  };
  const objectiveOf = (loss: RowLoss) => (point: Float64Array, gradient: Float64Array) => {
    unscale(point);
    let value = sumLosses(examples, loss, map, slopes) / spread.total;
    const { coefficients, intercepts } = slopes;
    for (let place = 0, at = 0; place < columns.length; place++) {
      const unit = units[place];
      const penalty = standardization ? ridge : ridge * unit * unit;
      for (let k = 0; k < outputs; k++, at++) {
        const slope = coefficients[columns[place] * stride + k] - centres[place] * intercepts[k];
        gradient[at] = (slope * unit) / spread.total + penalty * point[at];
        value += (penalty * point[at] * point[at]) / 2;
      }
    }
    for (let k = 0; k < outputs; k++)
      gradient[size + k] = fitIntercept ? intercepts[k] / spread.total : 0;
    return value;
  };

  const start = new Float64Array(size + outputs);
  if (fitIntercept) start.set(problem.intercepts, size);
  const lassoAt = (at: number) => lasso * (standardization ? 1 : units[Math.floor(at / outputs)]);
  const l1 = lasso > 0 ? start.map((_, at) => (at < size ? lassoAt(at) : 0)) : undefined;
  const legs = [...(problem.approaches ?? []), { loss: problem.loss, tol }].map((leg) => ({
    objective: objectiveOf(leg.loss),
    tol: leg.tol,
  }));
  const { point, converged } = minimiseInTurn(legs, start, { maxIter, l1 }, watcher);
  unscale(point);
  const coefficients = new Float64Array(width * outputs);
  for (const j of columns) {
    for (let k = 0; k < outputs; k++)
      coefficients[k * width + j] = map.coefficients[j * stride + k];
  }
  return { coefficients, intercepts: map.intercepts.slice(0, outputs), converged };
}
