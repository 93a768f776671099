export interface Progress {
  /** What is being done: "Reading tweets.jsonl". */
  label: string;
  /** The share of the whole job that is done, or `null` if unknown. */
  fraction: number | null;
}

/** Cheap to call often. It may throw to cancel the work, so callers let errors through. */
export type ReportProgress = (label: string, fraction: number | null) => void;
