import * as z from 'zod/mini';
import type { PatternPosts } from './analyses/patterns.ts';
import { EDGE_FIELDS, POST_FIELDS } from './import-options.ts';
import type { ImportPreview, MappedField } from './import-options.ts';
import type { ImportReport } from './imports.ts';
import type { Hashtag, NetworkView, Thread } from './network-view.ts';
import type { Activity, Neighbours, Person, Recommendations } from './people.ts';
import type { Explanation, SavedModel, SourceColumn, StagePreview } from './pipeline.ts';
import type { RunSummary } from './result.ts';
import { count, grant, items, name, nothing, scalar } from './schemas.ts';
import type { Page } from './table.ts';
import type { Account, Post, RecentWorkspace, Workspace } from './workspace.ts';

const grants = z.array(grant).check(z.minLength(1));

export const recipeSchema = z.object({
  analysis: name,
  params: z.record(name, z.union([scalar, z.array(z.string()), items])),
  where: z.optional(z.nullable(z.string())),
});

const mappedFields = Object.keys({ ...POST_FIELDS, ...EDGE_FIELDS }) as MappedField[];
const importOptions = z.partial(
  z.strictObject({
    as: z.enum(['posts', 'table', 'edges']),
    name,
    map: z.partialRecord(z.enum(mappedFields), z.string()),
    fields: z.array(name),
    encoding: name,
    separator: name,
    header: z.boolean(),
    dateOrder: z.enum(['day-first', 'month-first']),
    timeZone: name,
  }),
);
/** `options` has one entry for each file. */
const filesToRead = z
  .strictObject({ files: grants, options: z.optional(z.array(importOptions)) })
  .check(z.refine(({ files, options }) => !options || options.length === files.length));

const tableRef = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('posts'), authorId: z.optional(name), tag: z.optional(name) }),
  z.strictObject({ kind: z.literal('imported'), table: name }),
  z.strictObject({
    kind: z.literal('result'),
    run: name,
    table: name,
    /** Keeps to the rows that have these values in these columns. */
    only: z.optional(z.record(name, z.union([z.string(), z.number()]))),
  }),
]);
const sort = z.nullable(z.strictObject({ column: name, descending: z.boolean() }));

const layoutKey = z.strictObject({ name, fingerprint: name });
const floats = z.custom<Float32Array>((value) => value instanceof Float32Array);
const flags = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const graphLook = z.strictObject({
  positions: floats,
  radii: floats,
  colours: z.instanceof(Uint32Array),
  communityNames: z.array(z.string()),
  kept: z.nullable(z.strictObject({ nodes: flags, edges: flags })),
});

/** Everything the window may ask. The engine checks each request against its schema. */
export const requestSchemas = {
  'workspace.recent': nothing,
  /** Opens a workspace file, or reads data files into a new workspace. */
  'workspace.open': filesToRead,
  'workspace.sample': nothing,
  /** Adds data files to the open workspace. */
  'workspace.import': filesToRead,
  /** How the files would be read, into a new workspace or into the open one. */
  'import.preview': z.strictObject({ files: grants, options: importOptions, adding: z.boolean() }),
  'source.remove': z.strictObject({ ids: z.array(count).check(z.minLength(1)) }),
  /** Reads what has been appended to a source's file. */
  'source.follow': z.strictObject({ id: count }),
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
  'table.export': z.strictObject({ table: tableRef, sort, target: grant }),
  /** Saves rows that the window worked out itself as CSV. */
  'rows.export': z.strictObject({
    columns: z.array(z.string()),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
    target: grant,
  }),
  'file.write': z.strictObject({ target: grant, bytes: z.instanceof(Uint8Array) }),
  'network.view': z.strictObject({ run: name }),
  'network.export': z.strictObject({
    run: name,
    format: z.enum(['gexf', 'graphml']),
    look: graphLook,
    target: grant,
  }),
  'layout.get': layoutKey,
  'layout.save': z.strictObject({ key: layoutKey, positions: floats }),
  'thread.get': z.strictObject({ id: name }),
  'hashtag.get': z.strictObject({ id: name }),
  'post.get': z.strictObject({ id: name }),
  'account.get': z.strictObject({ id: name }),
  /** A source is `posts`, a table or a SELECT, and `null` is the one that a run would choose. */
  'source.columns': z.strictObject({ source: z.nullable(z.string()) }),
  /** The first rows after these stages, fitted on the start of the source. */
  'pipeline.preview': z.strictObject({ source: z.nullable(z.string()), stages: items }),
  /** Replaces any model of that name. */
  'model.save': z.strictObject({ run: name, name }),
  'model.list': nothing,
  'model.remove': z.strictObject({ name }),
  'model.export': z.strictObject({ name, target: grant }),
  'model.import': z.strictObject({ file: grant }),
  /** Keeps a run's predictions as a column of the posts, or of the table that it ran on. */
  'columns.keep': z.strictObject({ run: name, name }),
  'columns.drop': z.strictObject({ table: name, name }),
  /** By handle, name or id. */
  'people.search': z.strictObject({ text: name }),
  /** An account with retweets, replies or mentions, if there is one. */
  'people.random': z.strictObject({ seed: count }),
  'people.activity': z.strictObject({ id: name }),
  'people.similar': z.strictObject({ run: name, id: name }),
  'people.recommend': z.strictObject({ run: name, id: name }),
  'labels.list': nothing,
  'labels.set': z.strictObject({ id: name, label: z.nullable(name) }),
  /** The posts behind an itemset of this recipe of `patterns`. */
  'patterns.posts': z.strictObject({
    recipe: recipeSchema,
    items: z.array(z.string()).check(z.minLength(1)),
  }),
  'text.explain': z.strictObject({ run: name, text: z.string().check(z.maxLength(100_000)) }),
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
  /** `null` for a workspace or a pipe. */
  'import.preview': (ImportPreview | null)[];
  'source.remove': Opened;
  /** `null` if nothing is new. */
  'source.follow': Opened | null;
  'workspace.saveState': null;
  'workspace.close': null;
  'analysis.run': Run;
  'analysis.prepare': unknown;
  'table.page': Page;
  'table.export': { rows: number };
  'rows.export': { rows: number };
  'file.write': null;
  'network.view': NetworkView;
  'network.export': { nodes: number; edges: number };
  'layout.get': Float32Array | null;
  'layout.save': null;
  'thread.get': Thread;
  'hashtag.get': Hashtag | null;
  'post.get': Post | null;
  'account.get': Account | null;
  'source.columns': SourceColumn[];
  'pipeline.preview': StagePreview;
  'model.save': SavedModel;
  'model.list': SavedModel[];
  'model.remove': null;
  'model.export': null;
  'model.import': SavedModel;
  'columns.keep': Opened;
  'columns.drop': Opened;
  'people.search': Person[];
  'people.random': Person | null;
  'people.activity': Activity;
  'people.similar': Neighbours;
  'people.recommend': Recommendations;
  'labels.list': { id: string; label: string }[];
  'labels.set': null;
  'patterns.posts': PatternPosts;
  'text.explain': Explanation;
}
