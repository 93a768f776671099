import { eachRow, offsetsOf, partOf, type OnProgress } from '../features/rows.ts';
import type { Matrix, Tokens } from '../pipeline/frame.ts';

export interface Weighting {
  binary: boolean;
  sublinear: boolean;
  /** The fewest times a feature must occur in a row: a count, or below 1 a share of its tokens. */
  minTF?: number;
}

/** `featureOf` has each term's feature, or −1 for a term to pass over. */
export function termFrequencies(
  tokens: Tokens,
  featureOf: Int32Array,
  width: number,
  { binary, sublinear, minTF = 1 }: Weighting,
  progress: OnProgress,
): Matrix {
  const rows = tokens.offsets.length - 1;
  const counts = new Uint32Array(width);
  const found = new Uint32Array(width);

  /** Puts the row's features at the front of `found`. The caller clears their counts. */
  const tally = (row: number) => {
    const { ids, offsets } = tokens;
    const end = offsets[row + 1];
    let size = 0;
    for (let at = offsets[row]; at < end; at++) {
      const feature = featureOf[ids[at]];
      if (feature >= 0 && counts[feature]++ === 0) found[size++] = feature;
    }
    const fewest = minTF >= 1 ? minTF : minTF * (end - offsets[row]);
    if (fewest <= 1) return size;
    let kept = 0;
    for (let at = 0; at < size; at++) {
      if (counts[found[at]] >= fewest) found[kept++] = found[at];
      else counts[found[at]] = 0;
    }
    return kept;
  };

  const offsets = offsetsOf(rows, partOf(progress, 0, 0.3), (row) => {
    const size = tally(row);
    for (let at = 0; at < size; at++) counts[found[at]] = 0;
    return size;
  });
  const indices = new Uint32Array(offsets[rows]);
  const values = new Float32Array(offsets[rows]);
  eachRow(rows, partOf(progress, 0.3, 1), (row) => {
    indices.set(found.subarray(0, tally(row)).sort(), offsets[row]);
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const count = counts[indices[at]];
      values[at] = binary || count === 1 ? 1 : sublinear ? 1 + Math.log(count) : count;
      counts[indices[at]] = 0;
    }
  });
  return { width, offsets, indices, values };
}
