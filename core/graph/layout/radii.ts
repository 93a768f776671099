/** The share of the drawing that the nodes may cover beyond their smallest size. */
const INK = 0.045;

/**
 * Node radii in the layout's own units, in which the largest component has about one square unit for
 * each node. Area grows with the value.
 */
export function radiiFor(values: ArrayLike<number>): Float32Array {
  const known = Float32Array.from(values, (value) => (value > 0 ? value : 0));
  const largest = known.reduce((most, value) => Math.max(most, value), 0) || 1;
  const total = known.reduce((sum, value) => sum + value, 0) || 1;
  const side = Math.sqrt(known.length);
  const least = Math.min(0.13, 0.018 * side);
  const growth = Math.min((0.032 * side) ** 2 / largest, (INK * known.length) / (Math.PI * total));
  return known.map((value) => Math.sqrt(least ** 2 + growth * value));
}
