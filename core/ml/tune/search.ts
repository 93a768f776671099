import { TUNING_METRICS } from '../../contract/analyses/pipeline.ts';
import type { TuningMetric } from '../../contract/analyses/pipeline.ts';
import type { ErrorShape } from '../../contract/errors.ts';
import { meanOf } from '../evaluate/regression.ts';
import { planStages } from '../pipeline/plan.ts';
import type { Step } from '../pipeline/plan.ts';
import { judgedColumns } from '../pipeline/task.ts';
import type { Task } from '../pipeline/task.ts';
import type { GridPoint } from './grid.ts';
import { advance, failureOf } from './trial.ts';
import type { Fold, Move, TrialContext, TrialPool, TrialResult } from './trial.ts';

export interface Search {
  points: (GridPoint & { task: Task })[];
  folds: Fold[];
  metric: TuningMetric;
  seed: number;
}

export interface ScoredPoint extends GridPoint {
  /** The plain mean over the folds, and their deviation, dividing by their number. */
  score: number | null;
  deviation: number | null;
  /** Spent on the stages that are its alone. */
  seconds: number;
  error: ErrorShape | null;
}

interface Candidate {
  point: Search['points'][number];
  moves: Move[];
  /** By fold. */
  results: Map<number, TrialResult>;
}

/**
 * Scores every point on every fold, and gives them best first; of equals, the earlier. Points that
 * begin alike form a tree, walked depth first, so a stage that they share is fitted once per fold.
 */
export function searchGrid(
  { points, folds, metric, seed }: Search,
  { progress, evaluate }: TrialContext,
  openPool: (context: TrialContext) => TrialPool,
): ScoredPoint[] {
  const columns = [...folds[0].train.columns.keys()];
  const candidates = points.map((point): Candidate => ({
    point,
    moves: movesOf(point, columns),
    results: new Map(),
  }));
  let done = 0;
  const label = 'Trying the grid';
  const fraction = () => done / (points.length * folds.length);
  const pool = openPool({ evaluate, progress: () => progress(label, fraction()) });
  const meanwhile = () => {
    pool.collect();
    progress(label, fraction());
  };

  const record = (candidate: Candidate, fold: number, result: TrialResult) => {
    candidate.results.set(fold, result);
    done++;
    if (candidate.results.size < folds.length) return;
    const { values, score, seconds } = summarise(candidate, metric);
    progress(label, fraction(), { kind: 'trial', values, score, seconds });
  };

  const visit = (group: Candidate[], place: number, states: Fold[]): void => {
    const { configs, task } = group[0].point;
    if (group.length === 1 || place === configs.length) {
      for (const candidate of group) {
        const trial = { configs, task, metric, seed, moves: candidate.moves.slice(place) };
        for (const [at, fold] of states.entries()) {
          pool.submit({ ...trial, fold }, (result) => record(candidate, at, result));
        }
      }
      return;
    }
    for (const branch of branchesOf(group, place)) {
      if (branch.length === 1) visit(branch, place, states);
      else share(branch, place, states);
    }
  };

  const share = (branch: Candidate[], place: number, states: Fold[]): void => {
    const move = mergeMoves(branch.map(({ moves }) => moves[place]));
    const pipeline = { configs: branch[0].point.configs, seed };
    let next: Fold[];
    try {
      next = states.map((fold) => advance(fold, move, pipeline, { evaluate, progress: meanwhile }));
    } catch (thrown) {
      const failed = { score: null, error: failureOf(thrown), seconds: 0 };
      for (const candidate of branch) states.forEach((_, at) => record(candidate, at, failed));
      return;
    }
    visit(branch, place + 1, next);
  };

  visit(candidates, 0, folds);
  pool.finish();
  const sign = TUNING_METRICS[metric].higherIsBetter ? -1 : 1;
  const lossOf = ({ score }: ScoredPoint) => (score === null ? Number.MAX_VALUE : sign * score);
  return candidates.map((one) => summarise(one, metric)).sort((a, b) => lossOf(a) - lossOf(b));
}

function movesOf({ configs, task }: Candidate['point'], columns: string[]): Move[] {
  const validating = planStages(configs, columns, judgedColumns(task), false).steps;
  return planStages(configs, columns, [], true).steps.map((fitting) => ({
    fitting,
    validating: validating.find(({ place }) => place === fitting.place) ?? null,
  }));
}

function branchesOf(group: Candidate[], place: number): Candidate[][] {
  const branches = new Map<string, Candidate[]>();
  for (const candidate of group) {
    const { fitting, validating } = candidate.moves[place];
    const key = JSON.stringify([fitting.config, validating?.config]);
    branches.set(key, [...(branches.get(key) ?? []), candidate]);
  }
  return [...branches.values()];
}

/** Keeps each column that any of the points still wants. */
function mergeMoves(moves: Move[]): Move {
  const merge = (steps: Step[]) => ({
    ...steps[0],
    wanted: new Set(steps.flatMap(({ wanted }) => [...wanted])),
  });
  const validating = moves.flatMap((move) => move.validating ?? []);
  return {
    fitting: merge(moves.map(({ fitting }) => fitting)),
    validating: validating.length > 0 ? merge(validating) : null,
  };
}

function summarise({ point, results }: Candidate, metric: TuningMetric): ScoredPoint {
  // In the order of the folds, since a sum depends on its order.
  const byFold = [...results].sort(([a], [b]) => a - b).map(([, result]) => result);
  const seconds = byFold.reduce((sum, result) => sum + result.seconds, 0);
  const scores = Float64Array.from(byFold.flatMap(({ score }) => score ?? []));
  const error =
    byFold.find((result) => result.error)?.error ?? (scores.length > 0 ? null : unscored(metric));
  if (error) return { ...point, score: null, deviation: null, seconds, error };
  const score = meanOf(scores);
  const deviation = Math.sqrt(meanOf(scores.map((one) => (one - score) ** 2)));
  return { ...point, score, deviation: scores.length > 1 ? deviation : null, seconds, error };
}

function unscored(metric: TuningMetric): ErrorShape {
  return {
    code: 'unsuitable',
    message: `The validation rows leave ${metric} undefined.`,
    hint: 'Choose another metric, or more rows. The two areas need exactly two classes.',
  };
}
