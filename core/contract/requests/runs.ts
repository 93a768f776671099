import * as z from 'zod/mini';
import { chipsSchema } from '../chips.ts';
import type { RunSummary } from '../result.ts';
import { recipeSchema } from '../schemas.ts';

export const runRequests = {
  /** `chips` are what the recipe's condition was made from, to name the selection later. */
  'analysis.run': z.strictObject({ recipe: recipeSchema, chips: z.optional(chipsSchema) }),
};

export interface Run extends RunSummary {
  /** Names the run in a `TableRef`, for as long as this engine has this workspace open. */
  id: string;
}

export interface RunReplies {
  'analysis.run': Run;
}
