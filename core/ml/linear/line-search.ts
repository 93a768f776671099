/** The objective and its slope at a step along a direction. */
export interface Trial {
  step: number;
  value: number;
  slope: number;
}

export const SUFFICIENT_DECREASE = 1e-4;
const CURVATURE = 0.9;
const MOST_TRIALS = 30;

/**
 * Finds a step that meets the strong Wolfe conditions (Nocedal and Wright, algorithms 3.5 and 3.6),
 * or failing that the best that lowered the objective. It is the last that `attempt` was given.
 */
export function wolfeSearch(
  attempt: (step: number) => Trial,
  origin: Trial,
  firstStep: number,
): Trial | null {
  let low = origin;
  let high: Trial | null = null;
  let step = firstStep;
  for (let count = 0; count < MOST_TRIALS; count++) {
    const trial = attempt(step);
    const allowed = origin.value + SUFFICIENT_DECREASE * step * origin.slope;
    if (!(trial.value <= allowed) || trial.value >= low.value) high = trial;
    else {
      if (Math.abs(trial.slope) <= -CURVATURE * origin.slope) return trial;
      if (trial.slope * (high ? high.step - low.step : 1) >= 0) high = low;
      low = trial;
    }
    step = high ? interpolate(low, high) : step * (count < 10 ? 1.5 : 4);
  }
  return low === origin ? null : attempt(low.step);
}

/** The minimum of the cubic through two trials, kept a tenth of the way from either. */
function interpolate(one: Trial, other: Trial): number {
  const [left, right] = one.step < other.step ? [one, other] : [other, one];
  const span = right.step - left.step;
  const d1 = left.slope + right.slope - (3 * (right.value - left.value)) / span;
  const d2 = Math.sqrt(d1 * d1 - left.slope * right.slope);
  const share = 1 - (right.slope + d2 - d1) / (right.slope - left.slope + 2 * d2);
  return left.step + span * (Number.isNaN(share) ? 0.5 : Math.min(0.9, Math.max(0.1, share)));
}
