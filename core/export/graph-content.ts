import type { GraphLook, NetworkView } from '../contract/network-view.ts';
import type { Cell } from '../contract/table.ts';
import { columnOf } from '../contract/table.ts';
import { numbered } from '../graph/graph.ts';
import { xmlId, xmlText } from './xml.ts';

/** Gephi's usual node has a radius of 10, where the smallest of the layout has 0.13. */
const SCALE = 40;
const FRACTIONS = new Set(['pagerank', 'clustering', 'betweenness', 'in_weight', 'out_weight']);

export interface Attribute {
  name: string;
  /** GEXF and GraphML have these names in common. */
  type: 'long' | 'double' | 'string';
  /** `null` where it is unknown. */
  valueOf: (node: number) => string | null;
}

export type Network = Pick<NetworkView, 'nodes' | 'graph' | 'isDirected'>;
export type GraphContent = ReturnType<typeof graphContent>;

/** What every graph file holds. All text is ready to stand in XML. */
export function graphContent(view: Network, look: GraphLook) {
  const { graph } = view;
  const { positions, radii, colours, kept } = look;
  const isKept = (node: number) => kept === null || kept.nodes[node] === 1;
  const ids = Array.from(columnOf(view.nodes, 'id'), (id) => xmlId(String(id)));
  const labels = columnOf(view.nodes, 'label');
  const scaled = (length: number) => Number((SCALE * length).toFixed(3));
  return {
    graph,
    direction: view.isDirected ? 'directed' : 'undirected',
    nodes: numbered(graph.order).filter(isKept),
    edges: numbered(graph.sources.length).filter(
      (edge) =>
        kept?.edges[edge] !== 0 && isKept(graph.sources[edge]) && isKept(graph.targets[edge]),
    ),
    ids,
    attributes: attributesOf(view, look),
    labelOf: (node: number) => xmlText(String(labels[node])),
    /** `x` and `y` are `null` for a node that is not drawn. */
    lookOf: (node: number) => ({
      x: Number.isNaN(positions[2 * node]) ? null : scaled(positions[2 * node]),
      y: Number.isNaN(positions[2 * node]) ? null : scaled(positions[2 * node + 1]),
      size: scaled(radii[node]),
      r: (colours[node] >> 16) & 0xff,
      g: (colours[node] >> 8) & 0xff,
      b: colours[node] & 0xff,
    }),
  };
}

function attributesOf({ nodes }: Network, { communityNames }: GraphLook): Attribute[] {
  const show = (value: Cell) => (value === null || !Number.isFinite(value) ? null : String(value));
  const measures = nodes
    .filter(({ name }) => name !== 'id' && name !== 'label')
    .map(({ name, values }): Attribute => ({
      name: xmlText(name),
      type: FRACTIONS.has(name) ? 'double' : 'long',
      valueOf: (node) => show(values[node]),
    }));
  const communityOf = columnOf(nodes, 'community');
  const names = communityNames.map(xmlText);
  const valueOf = (node: number) => names.at(Number(communityOf[node])) ?? null;
  return [...measures, { name: 'community_name', type: 'string', valueOf }];
}
