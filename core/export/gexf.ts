import type { GraphContent } from './graph-content.ts';
import { XML_DECLARATION } from './xml.ts';

/** GEXF 1.3, in pieces. */
export function* gexfPieces(content: GraphContent): Generator<string> {
  const { graph, ids } = content;
  yield XML_DECLARATION;
  yield '<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">\n';
  yield '<meta><creator>Roost</creator></meta>\n';
  yield `<graph mode="static" defaultedgetype="${content.direction}">\n`;
  yield '<attributes class="node">\n';
  for (const { name, type } of content.attributes) {
    yield `<attribute id="${name}" title="${name}" type="${type}"/>\n`;
  }
  yield '</attributes>\n<nodes>\n';
  for (const node of content.nodes) yield nodeElement(content, node);
  yield '</nodes>\n<edges>\n';
  for (const edge of content.edges) {
    const ends = `source="${ids[graph.sources[edge]]}" target="${ids[graph.targets[edge]]}"`;
    yield `<edge id="${edge}" ${ends} weight="${graph.weights[edge]}"/>\n`;
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}

function nodeElement({ ids, attributes, labelOf, lookOf }: GraphContent, node: number): string {
  const values = attributes.map(({ name, valueOf }) => {
    const value = valueOf(node);
    return value === null ? '' : `<attvalue for="${name}" value="${value}"/>`;
  });
  const { x, y, size, r, g, b } = lookOf(node);
  const position = x === null || y === null ? '' : `<viz:position x="${x}" y="${y}" z="0"/>`;
  return (
    `<node id="${ids[node]}" label="${labelOf(node)}"><attvalues>${values.join('')}</attvalues>` +
    `<viz:color r="${r}" g="${g}" b="${b}"/>${position}<viz:size value="${size}"/></node>\n`
  );
}
