import * as z from 'zod/mini';
import { chipsSchema } from '../chips.ts';
import type { ErrorShape } from '../errors.ts';
import type { ListedRun, NewRun, RunInput, StoredRun } from '../history/stored-run.ts';
import type { RunSummary } from '../result.ts';
import { count, name, nothing, recipeSchema } from '../schemas.ts';

/** `chips` are what the recipe's condition was made from, to name the selection later. */
const asked = z.strictObject({ recipe: recipeSchema, chips: z.optional(chipsSchema) });
const stored = z.strictObject({ id: count });

export const runRequests = {
  /** The run is kept in the history too. */
  'analysis.run': asked,
  /** Keeps in the history what a screen has worked out live, by running it in the background. */
  'history.record': asked,
  'history.list': nothing,
  'history.get': stored,
  /** Makes a stored run's tables, or just the one named, ready to page and export. */
  'history.open': z.strictObject({ id: count, table: z.optional(name) }),
  'history.rerun': stored,
  'history.delete': z.strictObject({ ids: z.array(count).check(z.minLength(1)) }),
};

export interface Run extends RunSummary {
  /** Names the run in a `TableRef`, for as long as this engine has this workspace open. */
  id: string;
}

export interface RunReplies {
  'analysis.run': Run;
  /** The run's id in the history, or `null` if the workspace cannot be written. */
  'history.record': number | null;
  /** `failure` is why the latest run was not kept, if it was not. */
  'history.list': { runs: ListedRun[]; failure: ErrorShape | null };
  'history.get': { run: StoredRun; inputsNow: RunInput[] };
  /** Its `tables` count the rows that can be read, which may be fewer than the run made. */
  'history.open': Run;
  /** `id` is that of the run asked for if this only repeated it, and `null` if it is not kept yet. */
  'history.rerun': { id: number | null; run: NewRun };
  'history.delete': null;
}
