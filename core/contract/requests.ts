import * as z from 'zod/mini';
import type { ImportReport } from './imports.ts';
import type { RunSummary } from './result.ts';
import type { Page, Table } from './table.ts';
import type { Account, Post, RecentWorkspace, Workspace } from './workspace.ts';

const name = z.string().check(z.maxLength(1000));
const count = z.int().check(z.nonnegative());
const nothing = z.strictObject({});
const grant = z.strictObject({ path: z.string(), access: z.enum(['read', 'write']), seal: name });
const grants = z.array(grant).check(z.minLength(1));

export const recipeSchema = z.object({
  analysis: name,
  params: z.record(
    name,
    z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(z.string())]),
  ),
  where: z.optional(z.nullable(z.string())),
});

const tableRef = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('posts'), authorId: z.optional(name) }),
  z.strictObject({ kind: z.literal('result'), run: name, table: name }),
]);
const sort = z.nullable(z.strictObject({ column: name, descending: z.boolean() }));

/** Everything the window may ask. The engine checks each request against its schema. */
export const requestSchemas = {
  'workspace.recent': nothing,
  /** Opens a workspace file, or reads data files into a new workspace. */
  'workspace.open': z.strictObject({ files: grants }),
  'workspace.sample': nothing,
  /** Adds data files to the open workspace. */
  'workspace.import': z.strictObject({ files: grants }),
  'workspace.saveState': z.strictObject({ key: name, value: z.json() }),
  'workspace.close': nothing,
  'analysis.run': z.strictObject({ recipe: recipeSchema }),
  /** The costly first half of an analysis, from which a screen computes the rest live. */
  'analysis.prepare': z.strictObject({ recipe: recipeSchema }),
  'table.page': z.strictObject({
    table: tableRef,
    sort,
    offset: count,
    limit: count.check(z.lte(1000)),
  }),
  /** Whole columns of a result's table, for drawing. */
  'table.columns': z.strictObject({ run: name, table: name, columns: z.array(name) }),
  'table.export': z.strictObject({ table: tableRef, sort, target: grant }),
  /** Saves rows that the window worked out itself as CSV. */
  'rows.export': z.strictObject({
    columns: z.array(z.string()),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
    target: grant,
  }),
  'file.write': z.strictObject({ target: grant, bytes: z.instanceof(Uint8Array) }),
  'post.get': z.strictObject({ id: name }),
  'account.get': z.strictObject({ id: name }),
};

export type RequestName = keyof typeof requestSchemas;
export type RequestBody<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;
export type TableRef = z.infer<typeof tableRef>;
export type Sort = z.infer<typeof sort>;

export interface Opened {
  workspace: Workspace;
  /** `null` if no file had to be read. */
  report: ImportReport | null;
}

export interface Run extends RunSummary {
  /** Names the run in a `TableRef`, for as long as this engine has this workspace open. */
  id: string;
}

export interface Replies {
  'workspace.recent': RecentWorkspace[];
  'workspace.open': Opened;
  'workspace.sample': Opened;
  'workspace.import': Opened;
  'workspace.saveState': null;
  'workspace.close': null;
  'analysis.run': Run;
  'analysis.prepare': unknown;
  'table.page': Page;
  'table.columns': Table;
  'table.export': { rows: number };
  'rows.export': { rows: number };
  'file.write': null;
  'post.get': Post | null;
  'account.get': Account | null;
}
