import { decode } from './data.ts';
import { fitLikes } from './fit.ts';
import type { LikesData } from './data.ts';
import { convergingSettings, isAbsent, poseProblem } from './problem.ts';
import type { LikesProblem } from './problem.ts';
import { intervalsOf } from './tables.ts';

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

export interface ComparedFeature {
  name: string;
  selected: Estimate;
  others: Estimate;
  /** Whether the two 95% intervals lie clear of each other. */
  differs: boolean;
}

/**
 * Fits the same features to other posts. Each side z-scores by its own spread, so the others'
 * coefficients are converted to the units of the selection's. A feature that has no interval on one
 * side, as when it never varies there, is left out of the comparison.
 */
export function compareLikes(selected: LikesProblem, rest: LikesData) {
  const names = selected.features.map(({ name }) => name);
  const present = rest.features.filter((one) => names.includes(one.name) && !isAbsent(rest, one));
  const fittedToOthers = present.map(({ name }) => name);
  const others = poseProblem(rest, fittedToOthers);
  const [ours, theirs] = [selected, others].map(estimatesOf);
  const features = selected.features.flatMap((own, at): ComparedFeature[] => {
    const place = present.findIndex(({ name }) => name === own.name);
    if (place < 0 || present[place].logged !== own.logged) return [];
    const factor =
      (own.deviation / present[place].deviation) *
      (rest.target.deviation / selected.data.target.deviation);
    const { value, low, high } = theirs[place];
    const [one, other] = [
      ours[at],
      { value: value * factor, low: low * factor, high: high * factor },
    ];
    if (!own.deviation || ![one.low, other.low].every(Number.isFinite)) return [];
    const differs = one.low > other.high || other.low > one.high;
    return [{ name: own.name, selected: one, others: other, differs }];
  });
  return {
    features,
    fittedToOthers,
    leftOut: names.filter((name) => !features.some((one) => one.name === name)),
    selected: figuresOf(selected),
    others: figuresOf(others),
  };
}

export type LikesComparison = ReturnType<typeof compareLikes>;

function estimatesOf(problem: LikesProblem): Estimate[] {
  const { optimum } = problem.solution;
  return intervalsOf(problem)
    .map(({ low, high }, at) => ({ value: optimum[at], low, high }))
    .slice(1);
}

/** At the optimum, wherever the sliders stand. */
function figuresOf(problem: LikesProblem) {
  const { train, test, data } = problem;
  const { rows, r2 } = fitLikes(problem, {
    ...convergingSettings(problem),
    start: 'zeros',
  }).metrics;
  const sum = train.rows * train.cross[0] + (test ? test.rows * test.cross[0] : 0);
  return { rows, r2, typical: decode(sum / rows, data.target) };
}
