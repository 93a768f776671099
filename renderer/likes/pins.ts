import type { LikesParams } from '../../core/contract/analyses/likes.ts';
import { countOf, formatNumber } from '../../core/contract/words.ts';
import type { PreparedLikes } from '../../core/ml/likes/data.ts';
import { fitLikes } from '../../core/ml/likes/fit.ts';
import { isAbsent, poseProblem } from '../../core/ml/likes/problem.ts';
import { categoryColour } from '../charts/colours.ts';
import { curveOf } from './curves.ts';
import type { CostPoint } from './curves.ts';
import { serves } from './model.svelte.ts';

export interface PinnedRun {
  params: LikesParams;
  label: string;
  colour: string;
  /** `null` for a run on other posts or another scale, whose costs cannot be compared. */
  curve: CostPoint[] | null;
}

/** The categories that look least like the two live curves. */
const RANKS = [5, 7, 3, 2];

export function pinnedRuns(pins: LikesParams[], prepared: PreparedLikes | null): PinnedRun[] {
  return pins.map((params, at) => ({
    params,
    label:
      `α ${formatNumber(params.alpha ?? NaN)}, σ ${formatNumber(params.sigma ?? NaN)}, ` +
      countOf(params.features?.length ?? 0, 'feature'),
    colour: categoryColour(RANKS[at]),
    curve: prepared && serves(prepared, params) ? curveFor(prepared, params) : null,
  }));
}

function curveFor({ data }: PreparedLikes, params: LikesParams): CostPoint[] | null {
  const chosen = data.features.filter(({ name }) => params.features?.includes(name));
  if (chosen.some((feature) => isAbsent(data, feature))) return null;
  return curveOf(fitLikes(poseProblem(data, params.features), params).descent);
}
