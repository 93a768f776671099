export interface RegressionScores {
  rmse: number | null;
  mae: number | null;
  /** 1 − RSS/Σ(y − ȳ)², as Spark's RegressionEvaluator has it. `null` if y never varies. */
  r2: number | null;
  /** 1 − RSS/Σy², which Spark's summary reports for a model with no intercept. */
  r2ThroughOrigin: number | null;
}

export function regressionScores(actual: Float64Array, predicted: Float64Array): RegressionScores {
  const mean = meanOf(actual);
  let [squared, absolute, spread, size] = [0, 0, 0, 0];
  actual.forEach((value, row) => {
    squared += (value - predicted[row]) ** 2;
    absolute += Math.abs(value - predicted[row]);
    spread += (value - mean) ** 2;
    size += value ** 2;
  });
  return {
    rmse: finiteOrNull(Math.sqrt(squared / actual.length)),
    mae: finiteOrNull(absolute / actual.length),
    r2: finiteOrNull(1 - squared / spread),
    r2ThroughOrigin: finiteOrNull(1 - squared / size),
  };
}

/** Summed about the first value, so that the mean of equal values is exactly that value. */
export function meanOf(values: Float64Array): number {
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
