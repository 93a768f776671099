import { Growing } from '../features/growing.ts';

/** Each different basket once. None is empty. */
export interface BasketCounts {
  /** Ascending, and without white space. */
  items: string[];
  /** Basket b holds the items `ids[offsets[b] … offsets[b + 1]]`, ascending. */
  offsets: Uint32Array;
  ids: Uint32Array;
  /** How many posts or accounts have each basket. */
  counts: Uint32Array;
  total: number;
}

/** With the thresholds that suit them. */
export interface Baskets extends BasketCounts {
  minSupport: number;
  minConfidence: number;
}

/** `lists` hold places in `items`, in any order and perhaps repeated. None may be empty. */
export function countBaskets(items: string[], lists: Iterable<number[]>) {
  const numberOf = new Map<string, number>();
  const [offsets, ids, places] = [0, 1, 2].map(() => new Growing(Uint32Array));
  offsets.push(0);
  for (const list of lists) {
    const sorted = list.length === 1 ? list : [...new Set(list)].sort((a, b) => a - b);
    const key = sorted.join();
    let basket = numberOf.get(key);
    if (basket === undefined) {
      numberOf.set(key, (basket = numberOf.size));
      for (const item of sorted) ids.push(item);
      offsets.push(ids.length);
    }
    places.push(basket);
  }
  const basketOf = places.finish();
  const counts = new Uint32Array(numberOf.size);
  for (const basket of basketOf) counts[basket]++;
  const baskets: BasketCounts = {
    items,
    offsets: offsets.finish(),
    ids: ids.finish(),
    counts,
    total: basketOf.length,
  };
  return { baskets, basketOf };
}

export function itemsIn({ offsets, ids }: BasketCounts, basket: number): Uint32Array {
  return ids.subarray(offsets[basket], offsets[basket + 1]);
}

/** The names of these items, which are ascending, as one cell of a table. */
export function written({ items }: BasketCounts, ids: Iterable<number>): string {
  const names: string[] = [];
  for (const id of ids) names.push(items[id]);
  return names.join(' ');
}

/** Spark's arithmetic, rounding and all: 0.07 of 100 baskets is 8. */
export function leastCount({ total }: BasketCounts, minSupport: number): number {
  return Math.max(1, Math.ceil(minSupport * total));
}
