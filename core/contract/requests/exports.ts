import * as z from 'zod/mini';
import { TABLE_FORMATS } from '../export.ts';
import type { Exported } from '../export.ts';
import { floats, grant, name, nothing } from '../schemas.ts';
import { sort, tableRef } from './tables.ts';

const flags = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const graphLook = z.strictObject({
  positions: floats,
  radii: floats,
  colours: z.instanceof(Uint32Array),
  communityNames: z.array(z.string()),
  kept: z.nullable(z.strictObject({ nodes: flags, edges: flags })),
});
/** A descent that diverges has infinite costs, which `z.number` refuses. */
const figure = z.custom<number>((value) => typeof value === 'number' && !Number.isNaN(value));
const rows = z.array(z.array(z.union([z.string(), figure, z.null()])));
const pseudonymise = z.optional(z.boolean());
/** CSV, unless another format is named. */
const tableFile = { target: grant, format: z.optional(z.enum(TABLE_FORMATS)), pseudonymise };

export const exportRequests = {
  'table.export': z.strictObject({ table: tableRef, sort, ...tableFile }),
  /** Sets rows aside for `rows.export`, so that no one message has to hold a long table. */
  'rows.stage': z.strictObject({ id: z.uuid(), rows }),
  /** Saves rows that the window worked out itself: those `staged`, and then these. */
  'rows.export': z.strictObject({
    columns: z.array(z.string()),
    staged: z.optional(z.uuid()),
    rows,
    ...tableFile,
  }),
  'file.write': z.strictObject({ target: grant, bytes: z.instanceof(Uint8Array) }),
  'network.export': z.strictObject({
    run: name,
    format: z.enum(['gexf', 'graphml']),
    look: graphLook,
    target: grant,
    pseudonymise,
  }),
  /** The words of a picture with pseudonyms in them. Each group is an axis, a legend or the like. */
  'pseudonyms.labels': z.strictObject({ groups: z.array(z.array(z.string())) }),
  'pseudonyms.keyFile': nothing,
  'pseudonyms.replaceKey': nothing,
};

export interface ExportReplies {
  'table.export': Exported;
  'rows.stage': null;
  'rows.export': Exported;
  'file.write': null;
  'network.export': { nodes: number; edges: number };
  'pseudonyms.labels': string[][];
  /** Where the key is. The key itself never reaches the window. */
  'pseudonyms.keyFile': string;
  /** Where the old key now is, if there was one. */
  'pseudonyms.replaceKey': string | null;
}
