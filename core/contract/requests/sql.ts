import * as z from 'zod/mini';
import type { SourceColumn } from '../pipeline.ts';

export const sqlRequests = {
  /** A source is `posts`, a table or a SELECT, and `null` is the one that a run would choose. */
  'source.columns': z.strictObject({ source: z.nullable(z.string()) }),
};

export interface SqlReplies {
  'source.columns': SourceColumn[];
}
