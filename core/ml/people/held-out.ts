import { rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { Lister } from './recommend.ts';
import { hasEntry, mapEntries, rowSize } from './sparse.ts';

export interface Split {
  train: Matrix;
  test: Matrix;
  /** Those with pairs on both sides. Of any other the model knows nothing, or nothing is asked. */
  users: number[];
}

/** A pair goes to one side with all its mentions. Mentions of oneself are never held out. */
export function splitPairs(
  ratings: Matrix,
  selfOf: Int32Array,
  isHeldOut: (user: number, account: number) => boolean,
): Split {
  const test = mapEntries(ratings, (count, user, account) =>
    account !== selfOf[user] && isHeldOut(user, account) ? count : 0,
  );
  const train = mapEntries(ratings, (count, user, account) =>
    hasEntry(test, user, account) ? 0 : count,
  );
  const users = Array.from({ length: rowCount(ratings) }, (_, user) => user).filter(
    (user) => rowSize(train, user) > 0 && rowSize(test, user) > 0,
  );
  return { train, test, users };
}

/** For each test user, the rank from 0 of the first held-out account in their list, or −1. */
export function firstHits({ test, users }: Split, listOf: Lister): number[] {
  return users.map((user) => listOf(user).findIndex(({ place }) => hasEntry(test, user, place)));
}

/** The share of test users whose list has at least one of their held-out accounts. */
export function hitRate(split: Split, listOf: Lister): number | null {
  const ranks = firstHits(split, listOf);
  return ranks.length === 0 ? null : ranks.filter((rank) => rank >= 0).length / ranks.length;
}
