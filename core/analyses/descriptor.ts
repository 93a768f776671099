import type { AnalysisSpec } from '../contract/analysis.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { Result } from '../contract/result.ts';
import type { Random } from '../ml/random.ts';
import type { Selection } from '../store/selection.ts';

export interface Context {
  /** Seeded from the recipe. */
  random: Random;
  progress: ReportProgress;
}

export interface Analysis<P extends { seed: number }> extends AnalysisSpec<P> {
  run(data: Selection, params: P, context: Context): Result;
  /** The costly first half of `run`, for a screen that computes the rest as the user moves. */
  prepare?(data: Selection, params: P, context: Context): unknown;
}
