import type { Recipe } from '../analysis.ts';
import { chipsFor, conditionOf } from '../chips.ts';
import type { Chip } from '../chips.ts';
import type { Params } from '../parameters.ts';
import type { Metrics, Warning } from '../result.ts';

/** Something that a run could read. */
export interface RunInput {
  kind: 'source' | 'column' | 'labels' | 'model';
  name: string;
  /** A source's is the SHA-256 of its file. `null` for a column that was kept without one. */
  checksum: string | null;
  /** For a source: a hash of the options that it was read with. */
  reading?: string;
}

export interface StoredTable {
  name: string;
  columns: string[];
  /** How many rows the run made. */
  rows: number;
  /** How many of them, from the first, the workspace holds. */
  kept: number;
  /** Of the rows that were kept at first. */
  checksum: string;
}

/** One run, as the history keeps it. */
export interface StoredRun {
  /** Never used again, even after the run is deleted. */
  id: number;
  analysis: string;
  /** As used, with every automatic choice made. */
  params: Params;
  where: string | null;
  /** What `where` was made from. */
  chips: Chip[];
  inputs: RunInput[];
  /** Of Roost. */
  version: string;
  /** When it last ran, in ISO 8601. */
  ranAt: string;
  seconds: number;
  metrics: Metrics;
  warnings: Warning[];
  tables: StoredTable[];
}

/** A run that has no place in the history yet. */
export type NewRun = Omit<StoredRun, 'id'>;

/** What a list shows of a run. */
export interface ListedRun extends Pick<StoredRun, 'id' | 'analysis' | 'ranAt' | 'seconds'> {
  selection: string;
  metrics: Metrics;
  warnings: number;
}

export function recipeOf({ analysis, params, where }: NewRun): Recipe {
  return { analysis, params, where };
}

export function isWhole({ rows, kept }: StoredTable): boolean {
  return kept === rows;
}

/** Chips that stand for another condition would name the selection falsely. */
export function chipsOf(where: string | null, chips: Chip[] = []): Chip[] {
  return conditionOf(chips) === where ? chips : chipsFor(where);
}
