import * as z from 'zod/mini';
import { chipsSchema } from '../chips.ts';
import { NODE_OUTPUTS } from '../kept.ts';
import { name } from '../schemas.ts';
import type { Cell } from '../table.ts';
import type { Opened } from '../workspace.ts';

export const keepingRequests = {
  /** Keeps a run's output as a column of the posts, the users, or the table that it ran on. */
  'columns.keep': z.strictObject({
    run: name,
    name,
    /** Of a network: what to keep, and what the user calls its communities. */
    output: z.optional(z.enum(NODE_OUTPUTS)),
    communityNames: z.optional(z.array(z.string())),
  }),
  'columns.drop': z.strictObject({ table: name, name }),
  /** A kept column's value for each node of a network. */
  'columns.ofNodes': z.strictObject({ run: name, table: z.enum(['posts', 'users']), name }),
  /** Stores the members of a run's community, topic, cluster or label as a list. */
  'groups.list': z.strictObject({ run: name, group: z.union([z.string(), z.number()]) }),
  /** How a run's topics or labels fall among the selected posts, and among all the others. */
  'groups.compare': z.strictObject({ run: name, chips: chipsSchema.check(z.minLength(1)) }),
};

export interface MemberList {
  of: 'posts' | 'accounts' | 'hashtags';
  list: string;
}

export interface GroupCounts {
  group: string | number;
  selected: number;
  others: number;
}

export interface KeepingReplies {
  'columns.keep': Opened;
  'columns.drop': Opened;
  'columns.ofNodes': Cell[];
  'groups.list': MemberList;
  'groups.compare': GroupCounts[];
}
