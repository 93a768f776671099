// An inverted index costs n² for a column that n rows have. So the commonest columns are set apart,
// and rows that agree on all of them form a crowd, which is scored once for all its members.
import { renumber } from '../../graph/groups.ts';
import { MatrixBuilder, rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import { compareScores } from './best.ts';
import { byFalling, columnsIn, columnSizes, mapEntries, rowSize, transpose } from './sparse.ts';

export interface SparseIndex {
  /** Positive weights. */
  rows: Matrix;
  lengths: Float64Array;
  /** For each column, the rows that have it. Empty for a column that is set apart. */
  rowsWith: Matrix;
  /** For each column that is set apart, the crowds that have it. */
  crowdsWith: Matrix;
  crowdOf: Uint32Array;
  /** Crowd c is `members[starts[c] … starts[c + 1]]`, the shortest vector first, ties by row. */
  members: Uint32Array;
  starts: Uint32Array;
}

export function sparseIndex(rows: Matrix): SparseIndex {
  const lengths = new Float64Array(rowCount(rows)).map((_, row) => {
    const weights = rows.values.subarray(rows.offsets[row], rows.offsets[row + 1]);
    let squares = 0;
    for (const weight of weights) squares += weight * weight;
    return Math.sqrt(squares);
  });
  const columns = transpose(rows);
  const { apart, crowdOf } = cheapestCrowds(columns, byFalling(columnSizes(rows)));
  const starts = new Uint32Array(renumber(crowdOf) + 1);
  for (const crowd of crowdOf) starts[crowd + 1]++;
  for (let crowd = 1; crowd < starts.length; crowd++) starts[crowd] += starts[crowd - 1];
  const members = Uint32Array.from(lengths.keys()).sort(
    (a, b) => crowdOf[a] - crowdOf[b] || compareScores(lengths[b], lengths[a]) || a - b,
  );
  const crowds = new MatrixBuilder(rows.width);
  for (const start of starts.subarray(0, -1)) {
    for (let at = rows.offsets[members[start]]; at < rows.offsets[members[start] + 1]; at++) {
      if (apart.has(rows.indices[at])) crowds.add(rows.indices[at], rows.values[at]);
    }
    crowds.endRow();
  }
  const rowsWith = mapEntries(columns, (weight, column) => (apart.has(column) ? 0 : weight));
  const crowdsWith = transpose(crowds.finish());
  return { rows, lengths, rowsWith, crowdsWith, crowdOf, members, starts };
}

/** Of the commonest 0, 1, 2, 4, … columns, sets apart those that leave all searches least work. */
function cheapestCrowds(columns: Matrix, commonest: Uint32Array) {
  const crowdOf = new Uint32Array(columns.width);
  let crowds = 1;
  let direct = commonest.reduce((sum, column) => sum + rowSize(columns, column) ** 2, 0);
  let best = { work: direct, count: 0, crowdOf: crowdOf.slice() };
  for (let count = 1; count <= commonest.length; count++) {
    const column = commonest[count - 1];
    const parts = new Map<string, number>();
    for (let at = columns.offsets[column]; at < columns.offsets[column + 1]; at++) {
      const key = `${crowdOf[columns.indices[at]]} ${columns.values[at]}`;
      const part = parts.get(key) ?? crowds++;
      parts.set(key, part);
      crowdOf[columns.indices[at]] = part;
    }
    direct -= rowSize(columns, column) ** 2;
    if (count < commonest.length && (count & (count - 1)) !== 0) continue;
    let byCrowd = 0;
    for (const one of commonest.subarray(0, count)) {
      const holders = columnsIn(columns, one).map((row) => crowdOf[row]);
      byCrowd += holders.length * new Set(holders).size;
    }
    if (direct + byCrowd < best.work) {
      best = { work: direct + byCrowd, count, crowdOf: crowdOf.slice() };
    }
    // Crowds only split further, so going on could not even halve the work.
    if (2 * byCrowd >= best.work) break;
  }
  return { apart: new Set(commonest.subarray(0, best.count)), crowdOf: best.crowdOf };
}
