import { classTotals } from './examples.ts';
import type { Examples, Spread, Watcher } from './examples.ts';
import { logLoss, softmaxLoss } from './losses.ts';
import { fitPenalised } from './penalised.ts';
import type { PenalisedSettings } from './penalised.ts';

/** p(1 − p) is at most 0.25, and lower for the rows that a model gets right. */
const CURVATURE = 0.1;

/** Two classes, with one margin. It starts from the odds of the classes. */
export function fitBinomial(
  examples: Examples,
  spread: Spread,
  settings: PenalisedSettings,
  watcher: Watcher,
) {
  const [zeros, ones] = classTotals(examples, 2);
  const problem = { loss: logLoss, intercepts: [Math.log(ones / zeros)], curvature: CURVATURE };
  return fitPenalised(examples, spread, problem, settings, watcher);
}

/** A full softmax. Adding one number to every class changes nothing, so Spark centres them. */
export function fitMultinomial(
  examples: Examples,
  spread: Spread,
  classes: number,
  settings: PenalisedSettings,
  watcher: Watcher,
) {
  const intercepts = classTotals(examples, classes).map(Math.log1p);
  const problem = { loss: softmaxLoss(classes), intercepts, curvature: CURVATURE };
  const fit = fitPenalised(examples, spread, problem, settings, watcher);
  centre(fit.intercepts, classes);
  if (settings.regParam === 0) centre(fit.coefficients, classes);
  return fit;
}

function centre(values: Float64Array, classes: number): void {
  const width = values.length / classes;
  for (let column = 0; column < width; column++) {
    let sum = 0;
    for (let at = column; at < values.length; at += width) sum += values[at];
    for (let at = column; at < values.length; at += width) values[at] -= sum / classes;
  }
}

/** Weights under which every class counts the same, with the same total as before. */
export function balancedWeights(examples: Examples, classes: number): Float64Array {
  const totals = classTotals(examples, classes);
  const present = totals.filter((total) => total > 0);
  const share = present.reduce((sum, total) => sum + total, 0) / present.length;
  const { targets, weights } = examples;
  return weights.map((weight, row) => (weight > 0 ? (weight * share) / totals[targets[row]] : 0));
}
