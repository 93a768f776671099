import type { Random } from '../ml/random.ts';

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)];
}

/** Picks the first items far more often than the last. */
export function pickEarly<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * random() * items.length)];
}

/** Both ends are included. */
export function integerBetween(random: Random, low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

/** The Box–Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

export function logNormal(random: Random, median: number, spread: number): number {
  return median * Math.exp(spread * normal(random));
}

/** Rounds up with the chance of the fraction, which keeps the mean. */
export function roundAtRandom(random: Random, value: number): number {
  return Math.floor(value + random());
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = integerBetween(random, 0, last);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

export type Picker<T> = (random: Random) => T;

export function weightedPicker<T>(items: readonly T[], weightOf: (item: T) => number): Picker<T> {
  let total = 0;
  const cumulative = Float64Array.from(items, (item) => (total += weightOf(item)));
  return (random) => {
    const target = random() * total;
    let low = 0;
    let high = items.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (cumulative[middle] > target) high = middle;
      else low = middle + 1;
    }
    return items[low];
  };
}
