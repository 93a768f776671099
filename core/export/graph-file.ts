import { writeFile } from 'node:fs/promises';
import type { GraphFormat, GraphLook } from '../contract/network-view.ts';
import { writeWhole } from '../files/whole-file.ts';
import { gexfPieces } from './gexf.ts';
import { graphContent } from './graph-content.ts';
import type { Network } from './graph-content.ts';
import { graphmlPieces } from './graphml.ts';

const WRITERS = { gexf: gexfPieces, graphml: graphmlPieces };
const CHUNK_LENGTH = 1 << 16;

/** Gives how many nodes and edges were written. An edge goes only if both its ends do. */
export async function writeGraphFile(
  path: string,
  format: GraphFormat,
  view: Network,
  look: GraphLook,
): Promise<{ nodes: number; edges: number }> {
  const content = graphContent(view, look);
  await writeWhole(path, (partial) => writeFile(partial, inChunks(WRITERS[format](content))));
  return { nodes: content.nodes.length, edges: content.edges.length };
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
