import type { Best } from './best.ts';
import { boxTree } from './box-tree.ts';
import type { BoxTree } from './box-tree.ts';
import { dotAt, pickRows } from './dense.ts';
import type { Dense } from './dense.ts';

/** More than rounding can take from a box's bound. */
const MARGIN = 1e-13;

/** No row in the box has a higher product with the vector than this. */
type Bound = (node: BoxTree, vector: Float64Array) => number;

/**
 * Offers `best` each of `rows` whose product with a vector could get in. Without a `bound` it tries
 * them all, which for a few searches is quicker than building the tree.
 */
export function productSearch(dense: Dense, rows: Uint32Array, bound: Bound | null) {
  const tree = bound ? boxTree(dense, rows) : { from: 0, to: rows.length, box: [], halves: null };
  const ordered = bound ? pickRows(dense, rows) : null;
  return (vector: Float64Array, best: Best, allowed: (row: number) => boolean): void => {
    const visit = (node: BoxTree): void => {
      if (node.halves === null || bound === null) {
        for (let at = node.from; at < node.to; at++) {
          const row = rows[at];
          const product = ordered ? dotAt(ordered, at, vector) : dotAt(dense, row, vector);
          if (best.wants(row, product) && allowed(row)) best.add(row, product);
        }
        return;
      }
      const left = bound(node.halves[0], vector);
      const right = bound(node.halves[1], vector);
      const first = left >= right ? 0 : 1;
      if (Math.max(left, right) + MARGIN >= best.floor) visit(node.halves[first]);
      if (Math.min(left, right) + MARGIN >= best.floor) visit(node.halves[1 - first]);
    };
    visit(tree);
  };
}
