import { rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import { mixBits } from '../random.ts';
import { fitAls } from './als.ts';
import type { AlsSettings } from './als.ts';
import { firstHits, splitPairs } from './held-out.ts';
import type { Split } from './held-out.ts';
import { modelLister } from './recommend.ts';
import type { ListRule } from './recommend.ts';
import { columnSizes, mapEntries, rowSize, transpose } from './sparse.ts';

const LADDERS = {
  regParam: [0.01, 0.1, 0.3, 1, 3, 10, 30],
  alpha: [1, 3, 10, 30, 100],
  rank: [2, 4, 8, 16, 32, 64],
};
const START = { regParam: 1, alpha: 10, rank: 16 };
type Axis = keyof typeof LADDERS;
const AXES = Object.keys(LADDERS) as Axis[];

const FOLDS = 5;
/** Folds are added until they judge this many users, and one fold judges under twice as many. */
const USERS_TO_JUDGE = 1000;
/** Of a larger collection, a sample of the users with about this many pairs stands for it. */
const MOST_PAIRS = 30_000;
const MOST_TRIALS = 14;

export type Asked = Omit<AlsSettings, Axis> & Record<Axis, number | null>;

/**
 * Fills in what is left open, by climbing one ladder at a time while lists get better on pairs held
 * out of `ratings`. A hit counts 1 / log₂(rank + 1) in lists twice as long, which is less noisy than
 * the hit rate.
 */
export function chooseSettings(
  ratings: Matrix,
  given: ListRule,
  asked: Asked,
  progress: (fraction: number) => void,
): AlsSettings {
  let best: AlsSettings = {
    maxIter: asked.maxIter,
    seed: asked.seed,
    rank: asked.rank ?? START.rank,
    regParam: asked.regParam ?? START.regParam,
    alpha: asked.alpha ?? START.alpha,
  };
  const open = AXES.filter((axis) => asked[axis] === null);
  if (open.length === 0) return best;
  const sample = sampleUsers(ratings, given.selfOf, asked.seed);
  const rule = { ...given, selfOf: sample.selfOf, top: 2 * given.top };
  const folds = validationFolds(sample.ratings, sample.selfOf, asked.seed);
  const gains = new Map<string, number>();
  const gainOf = (settings: AlsSettings) => {
    const key = AXES.map((axis) => settings[axis]).join();
    const known = gains.get(key);
    if (known !== undefined || gains.size === MOST_TRIALS) return known ?? 0;
    progress(gains.size / MOST_TRIALS);
    const gain = folds
      .flatMap((fold) => firstHits(fold, modelLister(fitAls(fold.train, settings), rule)))
      .reduce((sum, rank) => (rank < 0 ? sum : sum + 1 / Math.log2(rank + 2)), 0);
    gains.set(key, gain);
    return gain;
  };
  const climb = (axis: Axis, step: number) => {
    const ladder = LADDERS[axis];
    for (let at = ladder.indexOf(best[axis]) + step; at in ladder; at += step) {
      const next = { ...best, [axis]: ladder[at] };
      if (gainOf(best) >= gainOf(next)) return;
      best = next;
    }
  };
  for (let before = null; before !== best;) {
    before = best;
    for (const axis of open) for (const step of [-1, 1]) climb(axis, step);
  }
  return best;
}

function validationFolds(ratings: Matrix, selfOf: Int32Array, seed: number): Split[] {
  const folds: Split[] = [];
  for (let fold = 0, judged = 0; fold < FOLDS && judged < USERS_TO_JUDGE; fold++) {
    const split = splitPairs(
      ratings,
      selfOf,
      (user, account) => mixBits(mixBits(user ^ mixBits(seed)) + account) % FOLDS === fold,
    );
    const stride = Math.max(Math.floor(split.users.length / USERS_TO_JUDGE), 1);
    const users = split.users.filter((_, at) => at % stride === 0);
    if (users.length > 0) folds.push({ ...split, users });
    judged += split.users.length;
  }
  return folds;
}

/** Users and accounts that are left with no pair are dropped, so that they cost nothing. */
function sampleUsers(all: Matrix, selfOf: Int32Array, seed: number) {
  const limit = (2 ** 32 * MOST_PAIRS) / all.indices.length;
  const kept = mapEntries(all, (count, user) =>
    mixBits(mixBits(seed) + user) < limit ? count : 0,
  );
  let accounts = 0;
  const placeOf = Int32Array.from(columnSizes(kept), (size) => (size > 0 ? accounts++ : -1));
  return {
    ratings: withoutEmptyRows(transpose(withoutEmptyRows(transpose(kept)))),
    selfOf: selfOf
      .filter((_, user) => rowSize(kept, user) > 0)
      .map((self) => (self < 0 ? -1 : placeOf[self])),
  };
}

function withoutEmptyRows(matrix: Matrix): Matrix {
  const last = rowCount(matrix);
  const offsets = matrix.offsets.filter((_, row) => row === last || rowSize(matrix, row) > 0);
  return { ...matrix, offsets };
}
