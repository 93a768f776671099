import type { Matrix } from '../pipeline/frame.ts';
import { Best } from './best.ts';
import type { Scored } from './best.ts';
import type { SparseIndex } from './sparse-index.ts';

/** The other rows with the highest positive cosine to a row, among those that are `allowed`. */
export function sparseSearch(
  { rows, lengths, rowsWith, crowdsWith, crowdOf, members, starts }: SparseIndex,
  top: number,
  allowed: (row: number, other: number) => boolean,
): (row: number) => Scored[] {
  const byRow = new Products(rowsWith);
  const byCrowd = new Products(crowdsWith);
  return (row) => {
    const best = new Best(top);
    const scale = 1 / lengths[row];
    const crowds = byCrowd.with(rows, row);
    const others = byRow.with(rows, row);
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      const cosine = ((byRow.sums[other] + byCrowd.sums[crowdOf[other]]) * scale) / lengths[other];
      if (best.wants(other, cosine) && other !== row && allowed(row, other)) {
        best.add(other, cosine);
      }
    }
    for (let next = 0; next < crowds.length; next++) {
      const crowd = crowds[next];
      for (let at = starts[crowd]; at < starts[crowd + 1]; at++) {
        const other = members[at];
        const cosine = (byCrowd.sums[crowd] * scale) / lengths[other];
        if (!best.wants(other, cosine)) break;
        if (byRow.sums[other] === 0 && other !== row && allowed(row, other)) {
          best.add(other, cosine);
        }
      }
    }
    return best.found;
  };
}

/** The dot products of one row at a time with all that an inverted index holds. */
class Products {
  readonly sums: Float64Array;
  private readonly index: Matrix;
  private readonly touched: Uint32Array;
  private count = 0;

  constructor(index: Matrix) {
    this.index = index;
    this.sums = new Float64Array(index.width);
    this.touched = new Uint32Array(index.width);
  }

  /** Gives the places whose `sums` are not 0. */
  with(rows: Matrix, row: number): Uint32Array {
    const { sums, touched } = this;
    const { offsets, indices, values } = this.index;
    for (let at = 0; at < this.count; at++) sums[touched[at]] = 0;
    let count = 0;
    for (let entry = rows.offsets[row]; entry < rows.offsets[row + 1]; entry++) {
      const column = rows.indices[entry];
      const weight = rows.values[entry];
      for (let at = offsets[column], end = offsets[column + 1]; at < end; at++) {
        const other = indices[at];
        if (sums[other] === 0) touched[count++] = other;
        sums[other] += weight * values[at];
      }
    }
    this.count = count;
    return touched.subarray(0, count);
  }
}
