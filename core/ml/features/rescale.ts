import type { VectorColumn } from '../pipeline/frame.ts';
import { rowCount } from './matrix.ts';
import { eachRow, offsetsOf, type OnProgress } from './rows.ts';

/** Feature j becomes `(x − origin[j]) · factor[j] + base[j]`. */
export interface Rescaling {
  factor: Float64Array;
  origin?: Float64Array;
  base?: Float64Array;
}

/** Only the features whose zero moves are filled in. The rest stay sparse. */
export function rescale(
  input: VectorColumn,
  { factor, origin, base }: Rescaling,
  progress: OnProgress,
): VectorColumn {
  const { width, names } = input;
  const rows = rowCount(input);
  const image = (value: number, feature: number) =>
    (origin ? value - origin[feature] : value) * factor[feature] + (base ? base[feature] : 0);
  const moved: number[] = [];
  if (origin || base) {
    for (let feature = 0; feature < width; feature++)
      if (image(0, feature) !== 0) moved.push(feature);
  }

  const { offsets, indices } = moved.length === 0 ? input : withFeatures(input, moved, progress);
  const values = new Float64Array(indices.length);
  eachRow(rows, progress, (row) => {
    let from = input.offsets[row];
    const end = input.offsets[row + 1];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const stored = from < end && input.indices[from] === indices[at];
      values[at] = image(stored ? input.values[from++] : 0, indices[at]);
    }
  });
  return { kind: 'vector', width, offsets, indices, values, names };
}

/** Where entries lie once every row has all of `features`, which ascend. */
function withFeatures(input: VectorColumn, features: number[], progress: OnProgress) {
  const rows = rowCount(input);
  const added = new Uint8Array(input.width);
  for (const feature of features) added[feature] = 1;
  const rest = (row: number) =>
    input.indices.subarray(input.offsets[row], input.offsets[row + 1]).filter((at) => !added[at]);
  const idle = () => progress(0);
  const offsets = offsetsOf(rows, idle, (row) => features.length + rest(row).length);
  const indices = new Uint32Array(offsets[rows]);
  eachRow(rows, idle, (row) => {
    const entries = indices.subarray(offsets[row], offsets[row + 1]);
    entries.set(features);
    if (entries.length === features.length) return;
    entries.set(rest(row), features.length);
    entries.sort();
  });
  return { offsets, indices };
}
