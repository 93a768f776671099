import * as z from 'zod/mini';
import type { PatternPosts } from './analyses/patterns.ts';
import { EDGE_FIELDS, POST_FIELDS } from './import-options.ts';
import type { ImportPreview, MappedField } from './import-options.ts';
import type { Hashtag, NetworkView, Thread } from './network-view.ts';
import type { Activity, Neighbours, Person, Recommendations } from './people.ts';
import type { Explanation, SavedModel, StagePreview } from './pipeline.ts';
import { exploreRequests } from './requests/explore.ts';
import type { ExploreReplies } from './requests/explore.ts';
import { exportRequests } from './requests/exports.ts';
import type { ExportReplies } from './requests/exports.ts';
import { keepingRequests } from './requests/keeping.ts';
import type { KeepingReplies } from './requests/keeping.ts';
import { reportRequests } from './requests/report.ts';
import type { ReportReplies } from './requests/report.ts';
import { runRequests } from './requests/runs.ts';
import type { RunReplies, Run } from './requests/runs.ts';
import { sqlRequests } from './requests/sql.ts';
import type { SqlReplies } from './requests/sql.ts';
import { tableRequests } from './requests/tables.ts';
import type { TableReplies, sort, tableRef } from './requests/tables.ts';
import { count, floats, grant, items, name, nothing, recipeSchema } from './schemas.ts';
import type { Account, Opened, Post, RecentWorkspace } from './workspace.ts';

export { recipeSchema };
export type { Opened, Run };

const grants = z.array(grant).check(z.minLength(1));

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

const layoutKey = z.strictObject({ name, fingerprint: name });

/** Everything the window may ask. The engine checks each request against its schema. */
export const requestSchemas = {
  ...exploreRequests,
  ...exportRequests,
  ...keepingRequests,
  ...reportRequests,
  ...runRequests,
  ...sqlRequests,
  ...tableRequests,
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
  /** The costly first half of an analysis, from which a screen computes the rest live. */
  'analysis.prepare': z.strictObject({ recipe: recipeSchema }),
  'network.view': z.strictObject({ run: name }),
  'layout.get': layoutKey,
  'layout.save': z.strictObject({ key: layoutKey, positions: floats }),
  'thread.get': z.strictObject({ id: name }),
  'hashtag.get': z.strictObject({ id: name }),
  'post.get': z.strictObject({ id: name }),
  'account.get': z.strictObject({ id: name }),
  /** The first rows after these stages, fitted on the start of the source. */
  'pipeline.preview': z.strictObject({
    source: z.nullable(z.string()),
    stages: items,
    where: z.optional(z.nullable(z.string())),
  }),
  /** Replaces any model of that name. */
  'model.save': z.strictObject({ run: name, name }),
  'model.list': nothing,
  'model.remove': z.strictObject({ name }),
  'model.export': z.strictObject({ name, target: grant }),
  'model.import': z.strictObject({ file: grant }),
  /** By handle, name or id. */
  'people.search': z.strictObject({ text: name }),
  /** An account with retweets, replies or mentions, if there is one, or one that `run` knows. */
  'people.random': z.strictObject({ seed: count, run: z.optional(name) }),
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

export interface Replies
  extends
    ExploreReplies,
    ExportReplies,
    KeepingReplies,
    ReportReplies,
    RunReplies,
    SqlReplies,
    TableReplies {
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
  'analysis.prepare': unknown;
  'network.view': NetworkView;
  'layout.get': Float32Array | null;
  'layout.save': null;
  'thread.get': Thread;
  'hashtag.get': Hashtag | null;
  'post.get': Post | null;
  'account.get': Account | null;
  'pipeline.preview': StagePreview;
  'model.save': SavedModel;
  'model.list': SavedModel[];
  'model.remove': null;
  'model.export': null;
  'model.import': SavedModel;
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
