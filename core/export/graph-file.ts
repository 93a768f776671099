import type { GraphFormat, GraphLook } from '../contract/network-view.ts';
import type { Column } from '../contract/table.ts';
import { writeChunks } from '../files/write-chunks.ts';
import { gexfPieces } from './gexf.ts';
import { graphContent } from './graph-content.ts';
import type { Network } from './graph-content.ts';
import { graphmlPieces } from './graphml.ts';
import type { Pseudonymiser } from './pseudonyms/pseudonymiser.ts';

const WRITERS = { gexf: gexfPieces, graphml: graphmlPieces };
const CHUNK_LENGTH = 1 << 16;

/** Gives how many nodes and edges were written. An edge goes only if both its ends do. */
export async function writeGraphFile(
  path: string,
  format: GraphFormat,
  view: Network,
  look: GraphLook,
  pseudonymiser: Pseudonymiser | null = null,
): Promise<{ nodes: number; edges: number }> {
  const content = pseudonymiser
    ? hiddenContent(view, look, pseudonymiser)
    : graphContent(view, look);
  await writeChunks(path, inChunks(WRITERS[format](content)));
  return { nodes: content.nodes.length, edges: content.edges.length };
}

function hiddenContent(view: Network, look: GraphLook, pseudonymiser: Pseudonymiser) {
  const hide = (columns: string[], values: Column) => {
    const rows = Array.from(values, (value) => [value]);
    return Array.from(pseudonymiser.rows(columns, rows), ([hidden]) => String(hidden));
  };
  const nodes = view.nodes.map((column) => {
    const { name } = column;
    const isText = name === 'id' || name === 'label';
    return isText ? { name, values: hide([`node_${name}`], column.values) } : column;
  });
  // As the table of communities has them.
  const communityNames = hide(['name', 'top_id'], look.communityNames);
  return graphContent({ ...view, nodes }, { ...look, communityNames });
}

function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
