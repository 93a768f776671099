/** A division of the nodes, with groups numbered from 0 by falling size. */
export interface Groups {
  groupOf: Uint32Array;
  sizes: number[];
}

/** Renumbers labels in place from 0, in the order they are met, and gives how many there are. */
export function renumber(labels: Uint32Array): number {
  let largest = 0;
  for (let node = 0; node < labels.length; node++) largest = Math.max(largest, labels[node]);
  const numberOf = new Int32Array(largest + 1).fill(-1);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    if (numberOf[labels[node]] === -1) numberOf[labels[node]] = count++;
    labels[node] = numberOf[labels[node]];
  }
  return count;
}

/** Ranks any labelling of the nodes. Of two equal groups, the one met first comes first. */
export function rankGroups(labels: Uint32Array): Groups {
  const groupOf = labels.slice();
  const sizes = new Uint32Array(renumber(groupOf));
  for (let node = 0; node < groupOf.length; node++) sizes[groupOf[node]]++;
  const ranked = Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a]);
  const rankOf = new Uint32Array(sizes.length);
  for (let rank = 0; rank < ranked.length; rank++) rankOf[ranked[rank]] = rank;
  for (let node = 0; node < groupOf.length; node++) groupOf[node] = rankOf[groupOf[node]];
  return { groupOf, sizes: ranked.map((group) => sizes[group]) };
}
