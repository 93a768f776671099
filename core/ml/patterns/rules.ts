import type { Itemsets } from './fp-growth.ts';

/** Each part is the number of an itemset. The consequent has one item, and `joint` all of them. */
export interface Rules {
  antecedents: number[];
  consequents: number[];
  joints: number[];
}

/** `width` is the number of items. `null` as soon as there are more than `most`. */
export function findRules(
  { parents, lastItems, counts }: Itemsets,
  width: number,
  minConfidence: number,
  most: number,
): Rules | null {
  const children = new Map<number, number>();
  for (let set = 1; set < parents.length; set++) {
    children.set(parents[set] * width + lastItems[set], set);
  }
  const child = (set: number, item: number) => children.get(set * width + item) ?? 0;

  const rules: Rules = { antecedents: [], consequents: [], joints: [] };
  // A set's subsets of one item less are its parent, and its parent's such subsets with its item.
  const subsets: number[] = [];
  const omitted: number[] = [];
  const offsets = [0, 0];
  for (let set = 1; set < parents.length; set++) {
    const parent = parents[set];
    for (let at = offsets[parent]; at < offsets[parent + 1]; at++) {
      subsets.push(child(subsets[at], lastItems[set]));
      omitted.push(omitted[at]);
    }
    subsets.push(parent);
    offsets.push(omitted.push(child(0, lastItems[set])));
    if (parent === 0) continue;
    for (let at = offsets[set]; at < offsets[set + 1]; at++) {
      if (counts[set] / counts[subsets[at]] < minConfidence) continue;
      rules.antecedents.push(subsets[at]);
      rules.consequents.push(omitted[at]);
      if (rules.joints.push(set) > most) return null;
    }
  }
  return rules;
}
