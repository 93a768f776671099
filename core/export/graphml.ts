import type { GraphContent } from './graph-content.ts';
import { XML_DECLARATION } from './xml.ts';

/** Gephi takes the keys of these names for a node's look. */
const LOOK = { x: 'float', y: 'float', size: 'float', r: 'int', g: 'int', b: 'int' };

const key = (owner: string, name: string, type: string) =>
  `<key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;

const data = (name: string, value: string | number | null) =>
  value === null ? '' : `<data key="${name}">${value}</data>`;

/** GraphML, in pieces. */
export function* graphmlPieces(content: GraphContent): Generator<string> {
  const { graph, ids, attributes } = content;
  yield XML_DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  yield key('node', 'label', 'string');
  for (const { name, type } of attributes) yield key('node', name, type);
  for (const [name, type] of Object.entries(LOOK)) yield key('node', name, type);
  yield key('edge', 'weight', 'double');
  yield `<graph edgedefault="${content.direction}">\n`;
  for (const node of content.nodes) {
    const values = [
      data('label', content.labelOf(node)),
      ...attributes.map(({ name, valueOf }) => data(name, valueOf(node))),
      ...Object.entries(content.lookOf(node)).map(([name, value]) => data(name, value)),
    ];
    yield `<node id="${ids[node]}">${values.join('')}</node>\n`;
  }
  for (const edge of content.edges) {
    const ends = `source="${ids[graph.sources[edge]]}" target="${ids[graph.targets[edge]]}"`;
    yield `<edge ${ends}>${data('weight', graph.weights[edge])}</edge>\n`;
  }
  yield '</graph>\n</graphml>\n';
}
