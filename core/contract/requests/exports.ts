import * as z from 'zod/mini';
import { floats, grant, name } from '../schemas.ts';
import { sort, tableRef } from './tables.ts';

const flags = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const graphLook = z.strictObject({
  positions: floats,
  radii: floats,
  colours: z.instanceof(Uint32Array),
  communityNames: z.array(z.string()),
  kept: z.nullable(z.strictObject({ nodes: flags, edges: flags })),
});

export const exportRequests = {
  'table.export': z.strictObject({ table: tableRef, sort, target: grant }),
  /** Saves rows that the window worked out itself as CSV. */
  'rows.export': z.strictObject({
    columns: z.array(z.string()),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
    target: grant,
  }),
  'file.write': z.strictObject({ target: grant, bytes: z.instanceof(Uint8Array) }),
  'network.export': z.strictObject({
    run: name,
    format: z.enum(['gexf', 'graphml']),
    look: graphLook,
    target: grant,
  }),
};

export interface ExportReplies {
  'table.export': { rows: number };
  'rows.export': { rows: number };
  'file.write': null;
  'network.export': { nodes: number; edges: number };
}
