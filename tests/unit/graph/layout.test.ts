import fc from 'fast-check';
import { expect, test } from 'vitest';
import { communities } from '../../../core/graph/communities.ts';
import { components } from '../../../core/graph/components.ts';
import { degrees } from '../../../core/graph/degrees.ts';
import { drawnEdges, drawnPart } from '../../../core/graph/layout/drawn-part.ts';
import { layOut } from '../../../core/graph/layout/layout.ts';
import { packInColumns } from '../../../core/graph/layout/pack.ts';
import { radiiFor } from '../../../core/graph/layout/radii.ts';
import { Repulsion } from '../../../core/graph/layout/repulsion.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { plantedGraph } from '../../support/graphs.ts';
import { layoutQuality } from '../../support/layout-quality.ts';
import { build } from './random-graphs.ts';

function drawn(graph, seed = 42) {
  const radii = radiiFor(degrees(graph).inDegree);
  const frames = [...layOut(graph, communities(graph, seededRandom(1)).groupOf, radii, seed)];
  return { radii, progress: frames.at(-1).progress, positions: frames.at(-1).positions() };
}

test('the tree’s repulsion is within 3% of the sum over all pairs', () => {
  const random = seededRandom(3);
  const column = (draw) => Float64Array.from({ length: 1500 }, draw);
  const x = column(() => 500 * random() ** 3);
  const y = column(() => 200 * random());
  const mass = column(() => Math.ceil(1 / random() ** 0.7));
  const [forceX, forceY] = [column(() => 0), column(() => 0)];
  new Repulsion({ x, y, mass }).apply(2, forceX, forceY);

  let [error, size] = [0, 0];
  x.forEach((_, a) => {
    let [sumX, sumY] = [0, 0];
    x.forEach((_, b) => {
      const push = (2 * mass[a] * mass[b]) / ((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 + 0.01);
      sumX += push * (x[a] - x[b]);
      sumY += push * (y[a] - y[b]);
    });
    error += Math.hypot(forceX[a] - sumX, forceY[a] - sumY);
    size += Math.hypot(sumX, sumY);
  });
  expect(error / size).toBeLessThan(0.03);
});

test('a layout ends by itself, follows its seed and draws neighbours together', () => {
  const graph = plantedGraph(600, 1800);
  const { progress, positions, radii } = drawn(graph);
  expect(progress).toBe(1);
  expect(drawn(graph).positions).toEqual(positions);
  expect(drawn(graph, 43).positions).not.toEqual(positions);
  expect(layoutQuality(graph, positions).edgeLength).toBeLessThan(0.5);

  const overlapping = [...radii.keys()].filter((a) =>
    radii.some((radius, b) => {
      const [dx, dy] = [0, 1].map((axis) => positions[2 * a + axis] - positions[2 * b + axis]);
      return a !== b && Math.hypot(dx, dy) < 0.95 * (radii[a] + radius);
    }),
  );
  expect(overlapping).toEqual([]);
});

test('any small graph gets finite places, and no two components’ boxes overlap', () => {
  const pairs = fc.array(fc.tuple(fc.nat(29), fc.nat(29)), { maxLength: 30 });
  const check = (edges) => {
    const graph = build(30, edges);
    const { positions } = drawn(graph);
    expect(positions.every(Number.isFinite)).toBe(true);
    const { groupOf, sizes } = components(graph);
    const boxes = sizes.map((_, group) =>
      [0, 1].map((axis) => {
        const own = positions.filter((_, at) => at % 2 === axis && groupOf[at >> 1] === group);
        return [Math.min(...own), Math.max(...own)];
      }),
    );
    const meet = (a, b) => a.every(([low, high], axis) => low <= b[axis][1] && b[axis][0] <= high);
    expect(boxes.filter((a, at) => boxes.slice(at + 1).some((b) => meet(a, b)))).toEqual([]);
  };
  fc.assert(fc.property(pairs, check), { seed: 4, numRuns: 40 });
});

test('a thousand small components fill a rectangle, and not a ring', () => {
  const boxes = packInColumns([400, ...Array(1000).fill(2)]);
  const reach = (axis) =>
    Math.max(...boxes.map((box) => box[axis] + box.side / 2)) -
    Math.min(...boxes.map((box) => box[axis] - box.side / 2));
  const filled = boxes.reduce((sum, { side }) => sum + side * side, 0);
  expect(filled / (reach('x') * reach('y'))).toBeGreaterThan(0.75);
});

test('too large a graph keeps its highest ranks, and each node its heaviest edge', () => {
  // A triangle with a heavy side, a tail of two, and a self-loop.
  const graph = build(5, [
    [0, 1],
    [0, 1],
    [0, 1],
    [1, 2],
    [1, 2],
    [2, 0],
    [2, 0],
    [2, 3],
    [3, 4],
    [4, 4],
  ]);
  const part = drawnPart(graph, [2, 2, 2, 1, 1], 4);
  expect([...part.nodes]).toEqual([0, 1, 2, 3]);
  expect([...part.graph.weights]).toEqual([3, 2, 2, 1]);

  const endsOf = (edges) => Array.from(edges, (edge) => [graph.sources[edge], graph.targets[edge]]);
  expect(endsOf(drawnEdges(graph))).not.toContainEqual([4, 4]);
  const kept = endsOf(drawnEdges(graph, 4));
  expect(kept).toHaveLength(4);
  expect(kept).toEqual(
    expect.arrayContaining([
      [0, 1],
      [2, 3],
      [3, 4],
    ]),
  );
});
