import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { standardError, studentQuantile } from '../linear/least-squares.ts';
import { dot } from '../linear/moments.ts';
import { decode, encode } from './data.ts';
import type { LikesRows } from './data.ts';
import { predict } from './fit.ts';
import type { LikesFit } from './fit.ts';
import type { LikesProblem } from './problem.ts';

export interface Interval {
  error: number;
  low: number;
  high: number;
}

/** The standard error and 95% interval of each coefficient at the optimum, in the scaled space. */
export function intervalsOf({ solution }: LikesProblem): Interval[] {
  const optimum = Array.from(solution.optimum);
  return optimum.map((value, at) => {
    const error = standardError(
      solution,
      optimum.map((_, i) => Number(i === at)),
    );
    const reach = error * studentQuantile(solution.freedom);
    return { error, low: value - reach, high: value + reach };
  });
}

export function coefficientsTable({ problem, start, descent }: LikesFit): Table {
  const { features, solution, data } = problem;
  const intervals = intervalsOf(problem);

  // Undoing the z-scores is linear in θ: each row here gives one coefficient in original units.
  const slopes = features.map((one) => (one.deviation ? data.target.deviation / one.deviation : 0));
  const unscale = [
    [data.target.deviation, ...features.map(({ mean }, at) => -mean * slopes[at])],
    ...slopes.map((slope, at) => [0, ...slopes.map((_, i) => (i === at ? slope : 0))]),
  ];
  const inOriginalUnits = (theta: Float64Array) =>
    unscale.map((row, at) => dot(Float64Array.from(row), theta) + (at ? 0 : data.target.mean));

  return tableOf({
    feature: ['intercept', ...features.map(({ name }) => name)],
    start,
    theta: descent.theta,
    optimum: solution.optimum,
    std_error: intervals.map(({ error }) => error),
    low: intervals.map(({ low }) => low),
    high: intervals.map(({ high }) => high),
    theta_original: inOriginalUnits(descent.theta),
    optimum_original: inOriginalUnits(solution.optimum),
    std_error_original: unscale.map((row, at) =>
      solution.identified[at] ? standardError(solution, row) : NaN,
    ),
    transform: [null, ...features.map(({ logged }) => (logged ? 'log1p' : 'none'))],
    mean: [null, ...features.map(({ mean }) => mean)],
    deviation: [null, ...features.map(({ deviation }) => deviation)],
  });
}

export function convergenceTable({ descent }: LikesFit): Table {
  const length = descent.iterations + 1;
  return tableOf({
    iteration: new Uint32Array(length).map((_, iteration) => iteration),
    train_cost: descent.trainCosts,
    test_cost:
      descent.testCosts.length > 0 ? descent.testCosts : new Float64Array(length).fill(NaN),
  });
}

export function predictionsTable({ problem, descent }: LikesFit, rows: LikesRows): Table {
  const features = problem.positions.map((position) => rows.features[position]);
  const { target } = problem.data;
  const predicted = rows.target.map((_, row) =>
    predict(problem, descent.theta, (at) => features[at].values[row]),
  );
  const before = tableOf({
    id: rows.ids,
    split: Array.from(rows.heldOut, (heldOut) => (heldOut ? 'test' : 'train')),
    actual: rows.target.map((count) => encode(count, target)),
    predicted,
  });
  const after = tableOf({
    actual_count: rows.target,
    predicted_count: predicted.map((value) => decode(value, target)),
  });
  // SQLite, which holds the window's results, takes names that differ only in case for one.
  const taken = new Set([...before, ...after].map(({ name }) => name));
  const raw = features.map(({ name, values }) => ({
    name: taken.has(name.toLowerCase()) ? `${name}_feature` : name,
    values,
  }));
  return [...before, ...raw, ...after];
}
