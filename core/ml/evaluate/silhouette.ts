import type { Matrix } from '../pipeline/frame.ts';

/**
 * The mean silhouette by squared Euclidean distance, as Spark's ClusteringEvaluator has it. The
 * mean of ‖x − y‖² over a cluster is ‖x − centre‖² plus the cluster's own spread, so no pair is
 * visited. A row alone in its cluster counts 0. With fewer than two clusters it is `null`.
 */
export function silhouette(points: Matrix, clusters: ArrayLike<number>): number | null {
  const { sizes, distance, spreads } = summarise(points, clusters);
  const filled = [...sizes.keys()].filter((cluster) => sizes[cluster] > 0);
  if (filled.length < 2) return null;
  let total = 0;
  for (let row = 0; row < clusters.length; row++) {
    const own = clusters[row];
    if (sizes[own] === 1) continue;
    const within = (distance(row, own) * sizes[own] + spreads[own]) / (sizes[own] - 1);
    let nearest = Infinity;
    for (const other of filled) {
      if (other === own) continue;
      nearest = Math.min(nearest, distance(row, other) + spreads[other] / sizes[other]);
    }
    if (nearest !== within) total += (nearest - within) / Math.max(nearest, within);
  }
  return total / clusters.length;
}

/** The sum of squared distances from each row to the mean of its cluster. */
export function clusterCost(points: Matrix, clusters: ArrayLike<number>): number {
  return summarise(points, clusters).spreads.reduce((sum, spread) => sum + spread, 0);
}

function summarise({ width, offsets, indices, values }: Matrix, clusters: ArrayLike<number>) {
  let count = 0;
  for (let row = 0; row < clusters.length; row++) count = Math.max(count, clusters[row] + 1);
  const sizes = new Uint32Array(count);
  const sums = Array.from(sizes, () => new Float64Array(width));
  for (let row = 0; row < clusters.length; row++) {
    sizes[clusters[row]]++;
    const sum = sums[clusters[row]];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) sum[indices[at]] += values[at];
  }
  const centres = sums.map((sum, cluster) => sum.map((value) => value / (sizes[cluster] || 1)));
  const norms = centres.map((centre) => centre.reduce((sum, value) => sum + value * value, 0));
  const distance = (row: number, cluster: number) => {
    let [stored, covered] = [0, 0];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const centre = centres[cluster][indices[at]];
      stored += (values[at] - centre) ** 2;
      covered += centre * centre;
    }
    return stored + Math.max(0, norms[cluster] - covered);
  };
  const spreads = new Float64Array(count);
  for (let row = 0; row < clusters.length; row++) {
    spreads[clusters[row]] += distance(row, clusters[row]);
  }
  return { sizes, distance, spreads };
}
