export interface Box {
  /** The centre. */
  x: number;
  y: number;
  side: number;
}

const ASPECT = 1.6;
/** Small components are simple, and are drawn this much closer than the largest. */
const SMALLEST_SCALE = 0.75;

/**
 * Gives each component a square that grows with its nodes, in columns of one height from left to
 * right. `sizes` are in falling order, so a dominant component has the first column to itself.
 */
export function packInColumns(sizes: number[]): Box[] {
  const sides = sizes.map((size) => {
    const scale = SMALLEST_SCALE + (1 - SMALLEST_SCALE) * Math.sqrt(size / sizes[0]);
    return scale * Math.sqrt(size);
  });
  const area = sides.reduce((sum, side) => sum + side * side, 0);
  const height = Math.max(sides[0], Math.sqrt(area / ASPECT));

  const boxes: Box[] = [];
  let left = 0;
  while (boxes.length < sides.length) {
    const first = boxes.length;
    let used = sides[first];
    let end = first + 1;
    while (end < sides.length && used + sides[end] <= height) used += sides[end++];
    // Every column but the last is spread over the whole height.
    const stretch = end < sides.length ? height / used : 1;
    let top = height / 2;
    for (const side of sides.slice(first, end)) {
      boxes.push({ x: left + sides[first] / 2, y: top - (stretch * side) / 2, side });
      top -= stretch * side;
    }
    left += sides[first];
  }
  return boxes;
}
