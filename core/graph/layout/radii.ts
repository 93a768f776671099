/** The share of the drawing that the nodes may cover beyond their smallest size. */
const INK = 0.045;
/** The largest node's radius, as a share of the drawing's side. */
const LARGEST = { most: 0.032, wanted: 0.022 };
const STEEPEST = 2.5;

/**
 * Node radii in the layout's own units, in which the largest component has about one square unit for
 * each node. Area grows in step with the value. Where many middling nodes would use up the ink, it
 * grows faster, so that the hubs still stand out.
 */
export function radiiFor(values: ArrayLike<number>): Float32Array {
  const known = Float32Array.from(values, (value) => (value > 0 ? value : 0));
  const largest = known.reduce((most, value) => Math.max(most, value), 0) || 1;
  const side = Math.sqrt(known.length);
  const least = Math.min(0.13, 0.018 * side);
  for (let power = 1; ; power += 0.25) {
    const shares = known.map((value) => (value / largest) ** power);
    const total = shares.reduce((sum, share) => sum + share, 0) || 1;
    const growth = Math.min((LARGEST.most * side) ** 2, (INK * known.length) / (Math.PI * total));
    if (growth >= (LARGEST.wanted * side) ** 2 || power >= STEEPEST) {
      return shares.map((share) => Math.sqrt(least ** 2 + growth * share));
    }
  }
}
