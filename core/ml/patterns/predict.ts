import { RoostError } from '../../contract/errors.ts';
import { groupBy } from '../../graph/graph.ts';
import { written } from './baskets.ts';
import type { BasketCounts } from './baskets.ts';
import type { Itemsets } from './fp-growth.ts';
import type { Rules } from './rules.ts';

/** Over all the different baskets. It keeps their text to about 100 MB. */
const MOST_PREDICTED = 5_000_000;

/** For each basket, the consequents that it lacks of all the rules whose antecedent it holds. */
export function predict(baskets: BasketCounts, itemsets: Itemsets, rules: Rules): string[] {
  const { offsets, ids, items } = baskets;
  const { lastItems } = itemsets;
  const { singles, children, consequents } = antecedentTree(itemsets, rules, items.length);
  const heldBy = new Int32Array(items.length).fill(-1);
  const predictedFor = heldBy.slice();
  const pending: number[] = [];
  let room = MOST_PREDICTED;

  return Array.from(baskets.counts, (_, basket) => {
    for (let at = offsets[basket]; at < offsets[basket + 1]; at++) {
      heldBy[ids[at]] = basket;
      if (singles[ids[at]] !== 0) pending.push(singles[ids[at]]);
    }
    const predicted: number[] = [];
    for (let set = pending.pop(); set !== undefined; set = pending.pop()) {
      for (let at = consequents.offsets[set]; at < consequents.offsets[set + 1]; at++) {
        const item = consequents.neighbours[at];
        if (heldBy[item] === basket || predictedFor[item] === basket) continue;
        predictedFor[item] = basket;
        predicted.push(item);
      }
      for (let at = children.offsets[set]; at < children.offsets[set + 1]; at++) {
        const child = children.neighbours[at];
        if (heldBy[lastItems[child]] === basket) pending.push(child);
      }
    }
    room -= predicted.length;
    if (room < 0) {
      const message = 'These rules predict millions of items, which is too many to list.';
      throw new RoostError('unsuitable', message, 'Raise minConfidence or minSupport.');
    }
    predicted.sort((a, b) => a - b);
    return written(baskets, predicted);
  });
}

/** The itemsets on the way to an antecedent. A rule that always holds can predict nothing new. */
function antecedentTree({ parents, lastItems, counts }: Itemsets, rules: Rules, width: number) {
  const { antecedents, consequents, joints } = rules;
  const telling = [...joints.keys()].filter((at) => counts[joints[at]] < counts[antecedents[at]]);
  const needed = new Set(telling.map((rule) => antecedents[rule]));
  for (const set of needed) needed.add(parents[set]);
  needed.delete(0);
  const sets = [...needed];
  const singles = new Uint32Array(width);
  for (const set of sets) if (parents[set] === 0) singles[lastItems[set]] = set;
  return {
    singles,
    children: groupBy(
      parents.length,
      sets.map((set) => parents[set]),
      sets,
    ),
    consequents: groupBy(
      parents.length,
      telling.map((rule) => antecedents[rule]),
      telling.map((rule) => lastItems[consequents[rule]]),
    ),
  };
}
