import * as z from 'zod/mini';
import { count, grant, name } from '../schemas.ts';

export const reportRequests = {
  /** Writes these runs of the history as one HTML file, in this order. */
  'report.export': z.strictObject({
    ids: z.array(count).check(z.minLength(1)),
    title: z.optional(name),
    target: grant,
    pseudonymise: z.optional(z.boolean()),
  }),
};

export interface ReportReplies {
  'report.export': null;
}
