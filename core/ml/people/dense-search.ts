import { Best } from './best.ts';
import type { Scored } from './best.ts';
import { highestCosine } from './box-tree.ts';
import { allRows, denseRows, lengthAt, vectorAt } from './dense.ts';
import type { Dense } from './dense.ts';
import { scanSearch, treeSearch } from './tree-search.ts';

/** The other rows with the highest cosine to one. Rows have length 1, or 0 and are passed over. */
export function nearestByScan(units: Dense, top: number, row: number): Scored[] {
  if (lengthAt(units, row) === 0) return [];
  const best = new Best(top);
  const search = scanSearch(units);
  search(vectorAt(units, row), best, (other) => other !== row && lengthAt(units, other) > 0);
  return best.found;
}

/** The same answers through a tree, which pays when all rows are asked for. */
export function denseSearch(units: Dense, top: number): (row: number) => Scored[] {
  const { rows, firstOf, isRepeated } = withoutSurplusCopies(units, top + 1);
  const search = treeSearch(units, rows, highestCosine);
  const known = new Map<number, Best>();
  return (row) => {
    if (lengthAt(units, row) === 0) return [];
    const first = firstOf[row];
    const best = known.get(first) ?? new Best(top + 1);
    if (best.found.length === 0) search(vectorAt(units, row), best, () => true);
    if (isRepeated[first]) known.set(first, best);
    return best.found.filter(({ place }) => place !== row).slice(0, top);
  };
}

/** Of rows that are the same, only the first few can be in a list, since ties go by row. */
function withoutSurplusCopies(units: Dense, most: number) {
  const { size, values } = units;
  const compare = (a: number, b: number) => {
    let difference = 0;
    for (let i = 0; i < size && difference === 0; i++) {
      difference = values[a * size + i] - values[b * size + i];
    }
    return difference;
  };
  const firstOf = new Uint32Array(denseRows(units));
  const isRepeated = new Uint8Array(firstOf.length);
  const sorted = allRows(units)
    .filter((row) => lengthAt(units, row) > 0)
    .sort((a, b) => compare(a, b) || a - b);
  let start = 0;
  const rows = sorted.filter((row, at) => {
    if (compare(sorted[start], row) !== 0) start = at;
    firstOf[row] = sorted[start];
    if (at > start) isRepeated[sorted[start]] = 1;
    return at - start < most;
  });
  return { rows, firstOf, isRepeated };
}
