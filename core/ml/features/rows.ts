import { RoostError } from '../../contract/errors.ts';
import { formatCount } from '../../contract/words.ts';

export type OnProgress = (fraction: number) => void;

const ROWS_BETWEEN_REPORTS = 512;
/** Four bytes each make 4 GB, the largest array of every supported runtime. */
const MOST_ENTRIES = 2 ** 30 - 1;

export function eachRow(rows: number, progress: OnProgress, visit: (row: number) => void): void {
  for (let row = 0; row < rows; row++) {
    if (row % ROWS_BETWEEN_REPORTS === 0) progress(row / rows);
    visit(row);
  }
}

/** The progress of one part of the work, which spans `from … to` of the whole. */
export function partOf(progress: OnProgress, from: number, to: number): OnProgress {
  return (fraction) => progress(from + (to - from) * fraction);
}

/** Offsets for rows of the given sizes, so that their entries can be allocated once and exactly. */
export function offsetsOf(
  rows: number,
  progress: OnProgress,
  sizeOf: (row: number) => number,
): Uint32Array {
  const offsets = new Uint32Array(rows + 1);
  eachRow(rows, progress, (row) => {
    const end = offsets[row] + sizeOf(row);
    checkEntries(end);
    offsets[row + 1] = end;
  });
  return offsets;
}

export function checkEntries(entries: number): void {
  if (entries <= MOST_ENTRIES) return;
  throw new RoostError(
    'unsuitable',
    `The new column would hold more than ${formatCount(MOST_ENTRIES)} values.`,
    'Use fewer rows, or settings that make fewer features.',
  );
}
