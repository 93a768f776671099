import type { Scalar } from './parameters.ts';

/** A part of the result that is known early, for a live chart. */
export type LiveEvent =
  /** `series` names the fit, such as the stage. */
  | { kind: 'loss'; series: string; iteration: number; loss: number }
  /** One point of a grid has its score. `values` follow the axes, and a failed one has no score. */
  | { kind: 'trial'; values: Scalar[]; score: number | null; seconds: number };

export interface Progress {
  /** What is being done: "Reading tweets.jsonl". */
  label: string;
  /** The share of the whole job that is done, or `null` if unknown. */
  fraction: number | null;
  /** Those since the last report. */
  events?: LiveEvent[];
}

/** Cheap to call often. It may throw to cancel the work, so callers let errors through. */
export type ReportProgress = (label: string, fraction: number | null, event?: LiveEvent) => void;
