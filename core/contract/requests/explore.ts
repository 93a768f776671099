import * as z from 'zod/mini';
import { chipsSchema } from '../chips.ts';
import { READING_ORDERS } from '../overview.ts';
import type { Overview } from '../overview.ts';
import { count, nothing, recipeSchema } from '../schemas.ts';
import type { Post } from '../workspace.ts';

export const exploreRequests = {
  'selection.count': z.strictObject({ chips: chipsSchema }),
  /** As `overview` gives it, but each chart ignores the chips made on it, to show their alternatives. */
  'explore.dashboard': z.strictObject({
    chips: chipsSchema,
    params: recipeSchema.shape.params,
    /** Whether the volume keeps to the selected time after all. */
    zoom: z.boolean(),
  }),
  'explore.read': z.strictObject({
    chips: chipsSchema,
    order: z.enum(READING_ORDERS),
    offset: count,
    limit: count.check(z.lte(1000)),
  }),
  /** Makes the search index ahead of the first search. */
  'search.prepare': nothing,
};

export interface ExploreReplies {
  'selection.count': { collected: number; embeddedOnly: number };
  'explore.dashboard': Overview;
  'explore.read': { posts: Post[]; total: number };
  'search.prepare': null;
}
