/** Words are nodes `0 … n − 1`, and the inner nodes follow, with the root last. */
export interface HuffmanTree {
  parent: Uint32Array;
  /** Which of its parent's two children a node is. */
  side: Uint8Array;
}

/** `counts` must fall. Merged nodes then come out rising, so two queues do the work of a heap. */
export function huffmanTree(counts: ArrayLike<number>): HuffmanTree {
  const words = counts.length;
  const weight = new Float64Array(2 * words - 1);
  weight.set(counts);
  const tree = { parent: new Uint32Array(weight.length), side: new Uint8Array(weight.length) };
  let [leaf, inner] = [words - 1, words];
  for (let node = words; node < weight.length; node++) {
    for (const side of [0, 1]) {
      const child =
        leaf >= 0 && (inner === node || weight[leaf] < weight[inner]) ? leaf-- : inner++;
      weight[node] += weight[child];
      tree.parent[child] = node;
      tree.side[child] = side;
    }
  }
  return tree;
}
