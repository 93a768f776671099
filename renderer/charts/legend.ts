export interface LegendEntry {
  label: string;
  colour: string;
  shape: 'line' | 'dashed' | 'dot' | 'ring';
  opacity?: number;
  /** Of a dot or ring that shows a size. */
  radius?: number;
}

export function keySize({ radius = 4 }: LegendEntry) {
  return { width: Math.max(16, 2 * radius + 2), height: Math.max(12, 2 * radius + 2) };
}

/** The attributes of the SVG path that stands for an entry, on screen and in files alike. */
export function keyOf(entry: LegendEntry) {
  const { shape, colour, opacity = 1, radius } = entry;
  const { width, height } = keySize(entry);
  const isLine = shape === 'line' || shape === 'dashed';
  const r = radius ?? 4;
  const half = (way: number) => `a${r} ${r} 0 1 0 ${way * 2 * r} 0`;
  return {
    d: isLine ? 'M0 6h16' : `M${width / 2 - r} ${height / 2}${half(1)}${half(-1)}`,
    fill: shape === 'dot' ? colour : 'none',
    stroke: colour,
    opacity,
    'stroke-width': isLine ? 2 : radius === undefined ? 1.5 : 1,
    'stroke-dasharray': shape === 'dashed' ? '4 2' : 'none',
  };
}
