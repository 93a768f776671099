import type { Groups } from '../groups.ts';
import type { ExtraForce } from './force-atlas.ts';
import type { Bodies } from './repulsion.ts';

/**
 * Gravity towards the centre of each node's own community. Repulsion against one gravity alone spreads
 * nodes evenly over a disc, and this second one opens gaps between the communities.
 */
export function cohesion({ x, y, mass }: Bodies, groups: Groups, strength: number): ExtraForce {
  const { groupOf, sizes } = groups;
  const [sumX, sumY, total] = [0, 1, 2].map(() => new Float64Array(sizes.length));
  groupOf.forEach((group, node) => (total[group] += mass[node]));
  return (forceX, forceY) => {
    sumX.fill(0);
    sumY.fill(0);
    for (let node = 0; node < x.length; node++) {
      sumX[groupOf[node]] += mass[node] * x[node];
      sumY[groupOf[node]] += mass[node] * y[node];
    }
    for (let node = 0; node < x.length; node++) {
      const group = groupOf[node];
      forceX[node] -= strength * mass[node] * (x[node] - sumX[group] / total[group]);
      forceY[node] -= strength * mass[node] * (y[node] - sumY[group] / total[group]);
    }
  };
}
