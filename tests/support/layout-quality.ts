import { seededRandom } from '../../core/ml/random.ts';

const PAIRS = 200_000;

/**
 * Two measures of a drawing, neither of which depends on its scale. `edgeLength` is Noack's: the mean
 * edge over the mean distance between any two nodes, so 1 for a random drawing and lower is better.
 * `nearer` is the chance that a node's neighbour is nearer to it than a random node: 0.5 to 1.
 */
export function layoutQuality({ order, sources, targets }, positions) {
  const random = seededRandom(1);
  const any = (count) => Math.floor(random() * count);
  const apart = (a, b) =>
    Math.hypot(positions[2 * a] - positions[2 * b], positions[2 * a + 1] - positions[2 * b + 1]);
  let [joined, unrelated, nearer] = [0, 0, 0];
  for (let pair = 0; pair < PAIRS; pair++) {
    const edge = any(sources.length);
    const length = apart(sources[edge], targets[edge]);
    joined += length;
    unrelated += apart(any(order), any(order));
    nearer += Number(length < apart(sources[edge], any(order)));
  }
  return { edgeLength: joined / unrelated, nearer: nearer / PAIRS };
}
