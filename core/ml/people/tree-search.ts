import type { Best } from './best.ts';
import { boxTree } from './box-tree.ts';
import type { BoxTree } from './box-tree.ts';
import { dotAt, pickRows } from './dense.ts';
import type { Dense } from './dense.ts';

/** More than rounding can take from a box's bound. */
const MARGIN = 1e-13;

/** No row in the box has a higher product with the vector than this. */
type Bound = (node: BoxTree, vector: Float64Array) => number;

/** Gives `best` each allowed row whose product with the vector gets in. */
type Search = (vector: Float64Array, best: Best, allowed: (row: number) => boolean) => void;

/** Tries every row, which for a few searches is quicker than building a tree. */
export function scanSearch(dense: Dense): Search {
  return (vector, best, allowed) => {
    for (let row = 0; row * dense.size < dense.values.length; row++) {
      const product = dotAt(dense, row, vector);
      if (best.wants(row, product) && allowed(row)) best.add(row, product);
    }
  };
}

/** Searches `rows`, and skips each box that could not hold one that gets in. */
export function treeSearch(dense: Dense, rows: Uint32Array, bound: Bound): Search {
  const tree = boxTree(dense, rows);
  const ordered = pickRows(dense, rows);
  return (vector, best, allowed) => {
    const visit = (node: BoxTree): void => {
      if (node.halves === null) {
        for (let at = node.from; at < node.to; at++) {
          const product = dotAt(ordered, at, vector);
          if (best.wants(rows[at], product) && allowed(rows[at])) best.add(rows[at], product);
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
