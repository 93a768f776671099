import * as z from 'zod/mini';
import { chipsSchema } from '../chips.ts';
import { count, name } from '../schemas.ts';
import type { Page } from '../table.ts';

export const tableRef = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('posts'),
    authorId: z.optional(name),
    tag: z.optional(name),
    chips: z.optional(chipsSchema),
  }),
  z.strictObject({ kind: z.literal('imported'), table: name }),
  z.strictObject({
    kind: z.literal('result'),
    run: name,
    table: name,
    /** Keeps to the rows that have these values in these columns. */
    only: z.optional(z.record(name, z.union([z.string(), z.number()]))),
  }),
  /** The answer to a query of the SQL screen. */
  z.strictObject({ kind: z.literal('answer'), id: z.uuid() }),
]);
export const sort = z.nullable(z.strictObject({ column: name, descending: z.boolean() }));

export const tableRequests = {
  'table.page': z.strictObject({
    table: tableRef,
    sort,
    offset: count,
    limit: count.check(z.lte(1000)),
  }),
};

export interface TableReplies {
  'table.page': Page;
}
