/** A division of the nodes, with groups numbered from 0 by falling size. */
export interface Groups {
  groupOf: Uint32Array;
  sizes: number[];
}

/** Renumbers any labelling of the nodes. Of two equal groups, the one met first comes first. */
export function rankGroups(labels: Uint32Array): Groups {
  const sizes = new Map<number, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const ranked = [...sizes].sort((a, b) => b[1] - a[1]);
  const rankOf = new Map(ranked.map(([label], rank) => [label, rank]));
  return {
    groupOf: labels.map((label) => rankOf.get(label) ?? 0),
    sizes: ranked.map(([, size]) => size),
  };
}
