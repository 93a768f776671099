import graphology from 'graphology';
import { graphFromPairs } from '../../core/graph/graph.ts';
import { seededRandom } from '../../core/ml/random.ts';

/**
 * Exactly `size` distinct edges, with every node the source of some. Hubs draw most of them, and
 * four in five stay inside one of about √order / 2 communities, whose members are far apart in number.
 */
export function plantedGraph(order, size, seed = 1) {
  const random = seededRandom(seed);
  const groups = Math.ceil(Math.sqrt(order) / 2);
  const hub = (count) => Math.floor(count * random() ** 3);
  const [sources, targets] = [new Uint32Array(size), new Uint32Array(size)];
  for (let source = 0, edge = 0; source < order; source++) {
    const chosen = new Set();
    while (edge + chosen.size < Math.round(((source + 1) * size) / order)) {
      const inside = (source % groups) + groups * hub(Math.floor(order / groups));
      chosen.add(random() < 0.8 ? inside : hub(order));
    }
    for (const target of chosen) [sources[edge], targets[edge++]] = [source, target];
  }
  return graphFromPairs(order, sources, targets);
}

export function directedCopy({ order, sources, targets, weights }) {
  const copy = new graphology.DirectedGraph();
  for (let node = 0; node < order; node++) copy.addNode(node);
  weights.forEach((weight, edge) => copy.addEdge(sources[edge], targets[edge], { weight }));
  return copy;
}

/** Without self-loops, and with the weights of both directions added. */
export function undirectedCopy({ order, sources, targets, weights }) {
  const copy = new graphology.UndirectedGraph();
  for (let node = 0; node < order; node++) copy.addNode(node);
  weights.forEach((more, edge) => {
    if (sources[edge] === targets[edge]) return;
    copy.updateEdge(sources[edge], targets[edge], ({ weight = 0 }) => ({ weight: weight + more }));
  });
  return copy;
}
