import type { TuningMetric } from '../../contract/analyses/pipeline.ts';
import { RoostError, toErrorShape } from '../../contract/errors.ts';
import type { ErrorShape } from '../../contract/errors.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import { measure, outcomeOf } from '../evaluate/outcome.ts';
import { applyStage, fitStage, stageContext } from '../pipeline/fit.ts';
import type { PipelineContext } from '../pipeline/fit.ts';
import type { Frame } from '../pipeline/frame.ts';
import { onlyColumns } from '../pipeline/plan.ts';
import type { Step } from '../pipeline/plan.ts';
import type { Task } from '../pipeline/task.ts';

export interface Fold {
  train: Frame;
  validation: Frame;
}

/** One stage's work on a fold. `validating` is `null` if the validation rows do not need it. */
export interface Move {
  fitting: Step;
  validating: Step | null;
}

/** What is left of one point on one fold, once the stages that it shares are done. Plain data. */
export interface Trial {
  configs: StageConfig[];
  moves: Move[];
  fold: Fold;
  task: Task;
  metric: TuningMetric;
  seed: number;
}

export interface TrialResult {
  score: number | null;
  error: ErrorShape | null;
  seconds: number;
}

/** Runs trials, perhaps several at once. Results may arrive during any call. */
export interface TrialPool {
  /** Returns once the trial has been started. */
  submit(trial: Trial, done: (result: TrialResult) => void): void;
  /** Hands over the results that are in. */
  collect(): void;
  /** Returns once all are done. */
  finish(): void;
}

export type TrialContext = Pick<PipelineContext, 'progress' | 'evaluate'>;

export function advance(
  { train, validation }: Fold,
  { fitting, validating }: Move,
  { configs, seed }: Pick<Trial, 'configs' | 'seed'>,
  { progress, evaluate }: TrialContext,
): Fold {
  // The best point's warnings are given when it is fitted again.
  const quiet = { progress, evaluate, warn: () => undefined };
  const context = (half: number) => stageContext(quiet, configs, fitting.place, seed, half);
  const stage = fitStage(train, fitting.config, context(0));
  const isLast = fitting.place === configs.length - 1;
  train = onlyColumns(isLast ? train : applyStage(train, stage, context(1)), fitting.wanted);
  if (!validating) return { train, validation };
  const applied = applyStage(validation, { ...stage, config: validating.config }, context(1));
  return { train, validation: onlyColumns(applied, validating.wanted) };
}

export function runTrial(trial: Trial, context: TrialContext): TrialResult {
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  try {
    const { moves, task, metric } = trial;
    const fold = moves.reduce((before, move) => advance(before, move, trial, context), trial.fold);
    const score = measure(task, outcomeOf(task, fold.validation))[metric];
    return { score, error: null, seconds: seconds() };
  } catch (error) {
    return { score: null, error: failureOf(error), seconds: seconds() };
  }
}

/** A cancel ends the whole grid, and any other error only its point. */
export function failureOf(error: unknown): ErrorShape {
  if (error instanceof RoostError && error.code === 'cancelled') throw error;
  return toErrorShape(error);
}

export function oneAtATime(context: TrialContext): TrialPool {
  return {
    submit: (trial, done) => done(runTrial(trial, context)),
    collect: () => undefined,
    finish: () => undefined,
  };
}
