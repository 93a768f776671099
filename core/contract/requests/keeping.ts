import * as z from 'zod/mini';
import { name } from '../schemas.ts';
import type { Opened } from '../workspace.ts';

export const keepingRequests = {
  /** Keeps a run's predictions as a column of the posts, or of the table that it ran on. */
  'columns.keep': z.strictObject({ run: name, name }),
  'columns.drop': z.strictObject({ table: name, name }),
};

export interface KeepingReplies {
  'columns.keep': Opened;
  'columns.drop': Opened;
}
