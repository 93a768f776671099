import * as z from 'zod/mini';
import type { SourceColumn } from '../pipeline.ts';
import { nothing } from '../schemas.ts';

export const sqlRequests = {
  /** A source is `posts`, a table or a SELECT, and `null` is the one that a run would choose. */
  'source.columns': z.strictObject({ source: z.nullable(z.string()) }),
  /** `where` narrows the views of posts. */
  'sql.run': z.strictObject({ sql: z.string(), where: z.nullable(z.string()) }),
  'sql.tables': nothing,
};

/** What a query can name after FROM. */
export interface QueryTable {
  name: string;
  kind: 'view' | 'imported' | 'result';
  columns: string[];
}

export interface Answer {
  /** Names it in a `TableRef`, until a few more queries have been answered. */
  id: string;
  columns: string[];
  rows: number;
  /** Whether there were more rows than an answer may hold. */
  isCut: boolean;
  /** How many posts the query could see, if a selection narrowed them. */
  selected: number | null;
  seconds: number;
}

export interface SqlReplies {
  'source.columns': SourceColumn[];
  'sql.run': Answer;
  'sql.tables': QueryTable[];
}
