import type { Matrix } from '../pipeline/frame.ts';
import { rowSystems } from './als-system.ts';
import type { Factors } from './als.ts';
import { Best } from './best.ts';
import type { Scored } from './best.ts';
import { highestProduct } from './box-tree.ts';
import { allRows, dotAt, vectorAt } from './dense.ts';
import { byFalling, columnSums, hasEntry } from './sparse.ts';
import { scanSearch, treeSearch } from './tree-search.ts';

/** A score estimates a preference from 0 to 1. Below this it is what is left of the random start. */
export const FAINT = 1e-6;
const MOST_REASONS = 2;
/** An account that adds less than this share of the strongest reason is not named. */
const WEAKEST_REASON = 0.25;

/** What a list may hold. It binds the model and the baselines alike. */
export interface ListRule {
  top: number;
  excludeKnown: boolean;
  /** Each user's own place among the accounts, or −1. */
  selfOf: Int32Array;
}

export interface RecommendModel {
  analysis: 'recommend';
  /** Ids, in order as text. */
  users: string[];
  accounts: string[];
  handles: (string | null)[];
  factors: Factors;
  rule: ListRule;
}

export type Lister = (user: number) => Scored[];

function isAllowed(ratings: Matrix, rule: ListRule, user: number, account: number): boolean {
  return !rule.excludeKnown || (account !== rule.selfOf[user] && !hasEntry(ratings, user, account));
}

/** Fills a list with the most popular accounts that the rule allows, at a score of 0. */
export function popularLister(
  ratings: Matrix,
  rule: ListRule,
  popularity: Float64Array | Uint32Array = columnSums(ratings),
) {
  const order = byFalling(popularity).filter((account) => popularity[account] > 0);
  return (user: number, list: Scored[] = []): Scored[] => {
    for (let at = 0; at < order.length && list.length < rule.top; at++) {
      const place = order[at];
      if (!isAllowed(ratings, rule, user, place)) continue;
      if (!list.some((one) => one.place === place)) list.push({ place, score: 0 });
    }
    return list;
  };
}

/** The highest x·y. `forAll` spends time at the start to save it on each user. */
export function modelLister(
  { ratings, users, items }: Factors,
  rule: ListRule,
  forAll = true,
): Lister {
  const search = forAll ? treeSearch(items, allRows(items), highestProduct) : scanSearch(items);
  const fill = popularLister(ratings, rule);
  return (user) => {
    const best = new Best(rule.top, FAINT);
    search(vectorAt(users, user), best, (account) => isAllowed(ratings, rule, user, account));
    return fill(user, best.found);
  };
}

/** A score is Σ c·yᵀA⁻¹y′ over the accounts y′ that the user mentions. Gives the largest terms. */
export function reasonFinder(factors: Factors) {
  const { ratings, items, alpha } = factors;
  const systemOf = rowSystems(ratings, items, factors);
  const solved = new Float64Array(items.size);
  return (user: number, list: Scored[]): Scored[][] => {
    const solve = systemOf(user);
    return list.map(({ place, score }) => {
      if (score === 0) return [];
      solved.set(vectorAt(items, place));
      solve(solved);
      const best = new Best(MOST_REASONS);
      for (let at = ratings.offsets[user]; at < ratings.offsets[user + 1]; at++) {
        const account = ratings.indices[at];
        const term = (1 + alpha * ratings.values[at]) * dotAt(items, account, solved);
        if (best.wants(account, term)) best.add(account, term);
      }
      return best.found.filter((one) => one.score >= WEAKEST_REASON * best.found[0].score);
    });
  };
}
