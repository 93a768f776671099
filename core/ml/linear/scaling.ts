export interface Scale {
  mean: number;
  /** Dividing by m. It is 0 for a constant column. */
  deviation: number;
  /** How many of the rows had no value. */
  missing: number;
}

/** Fits a z-score on the given rows. A missing value (NaN) stands at the mean. */
export function fitScale(values: Float64Array, rows: Uint32Array): Scale {
  let [sum, present, least, most] = [0, 0, Infinity, -Infinity];
  for (const row of rows) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    sum += value;
    present++;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const missing = rows.length - present;
  if (!(most > least)) return { mean: present > 0 ? least : 0, deviation: 0, missing };

  const mean = sum / present;
  let squares = 0;
  for (const row of rows) {
    const distance = values[row] - mean;
    if (!Number.isNaN(distance)) squares += distance * distance;
  }
  return { mean, deviation: Math.sqrt(squares / rows.length), missing };
}

export function zScore(value: number, { mean, deviation }: Scale): number {
  return deviation === 0 || Number.isNaN(value) ? 0 : (value - mean) / deviation;
}
