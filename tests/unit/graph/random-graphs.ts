import fc from 'fast-check';
import { graphFromPairs } from '../../../core/graph/graph.ts';

export const build = (order, pairs) =>
  graphFromPairs(
    order,
    pairs.map(([source]) => source),
    pairs.map(([, target]) => target),
  );

/** So few nodes that self-loops, repeats and edges in both directions are common. */
export function forRandomGraphs(check) {
  const graphs = fc.integer({ min: 1, max: 14 }).chain((order) => {
    const node = fc.nat(order - 1);
    return fc.tuple(
      fc.constant(order),
      fc.array(fc.tuple(node, node), { maxLength: 50, size: 'max' }),
    );
  });
  const property = fc.property(graphs, ([order, pairs]) => {
    const nodes = Array.from({ length: order }, (_, node) => node);
    const count = nodes.map(() => nodes.map(() => 0));
    for (const [source, target] of pairs) count[source][target]++;
    const tie = (a, b) => (a === b ? 0 : count[a][b] + count[b][a]);
    check({ graph: build(order, pairs), nodes, count, tie });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}
