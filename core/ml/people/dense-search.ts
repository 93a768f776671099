import { Best } from './best.ts';
import type { Scored } from './best.ts';
import { boxTree, highestCosine } from './box-tree.ts';
import type { BoxTree } from './box-tree.ts';
import { denseRows, dotAt, lengthAt, pickRows, vectorAt } from './dense.ts';
import type { Dense } from './dense.ts';

/** More than rounding can take from a box's bound. */
const MARGIN = 1e-13;

/** The other rows with the highest cosine to one. Rows have length 1, or 0 and are passed over. */
export function nearestByScan(units: Dense, top: number, row: number): Scored[] {
  if (lengthAt(units, row) === 0) return [];
  const best = new Best(top);
  const own = vectorAt(units, row);
  for (let other = 0; other < denseRows(units); other++) {
    const cosine = dotAt(units, other, own);
    if (other === row || !best.wants(other, cosine)) continue;
    if (lengthAt(units, other) > 0) best.add(other, cosine);
  }
  return best.found;
}

/** The same answers through a tree, which pays when all rows are asked for. */
export function denseSearch(units: Dense, top: number): (row: number) => Scored[] {
  const { rows, firstOf, isRepeated } = withoutSurplusCopies(units, top + 1);
  const tree = boxTree(units, rows);
  const ordered = pickRows(units, rows);
  const visit = (node: BoxTree, own: Float64Array, best: Best): void => {
    if (node.halves === null) {
      for (let at = node.from; at < node.to; at++) {
        const cosine = dotAt(ordered, at, own);
        if (best.wants(rows[at], cosine)) best.add(rows[at], cosine);
      }
      return;
    }
    const left = highestCosine(node.halves[0], own);
    const right = highestCosine(node.halves[1], own);
    const nearer = left >= right ? 0 : 1;
    if (Math.max(left, right) + MARGIN >= best.floor) visit(node.halves[nearer], own, best);
    if (Math.min(left, right) + MARGIN >= best.floor) visit(node.halves[1 - nearer], own, best);
  };
  const known = new Map<number, Best>();
  return (row) => {
    if (lengthAt(units, row) === 0) return [];
    const first = firstOf[row];
    const best = known.get(first) ?? new Best(top + 1);
    if (best.found.length === 0) visit(tree, vectorAt(units, row), best);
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
  const sorted = Uint32Array.from(firstOf.keys())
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
