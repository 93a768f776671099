export interface LegendEntry {
  label: string;
  colour: string;
  shape: 'line' | 'dashed' | 'dot' | 'ring';
  opacity?: number;
}

export const KEY_SIZE = { width: 16, height: 12 };

/** The attributes of the SVG path that stands for an entry, on screen and in files alike. */
export function keyOf({ shape, colour, opacity = 1 }: LegendEntry) {
  const isLine = shape === 'line' || shape === 'dashed';
  return {
    d: isLine ? 'M0 6h16' : 'M4 6a4 4 0 1 0 8 0a4 4 0 1 0 -8 0',
    fill: shape === 'dot' ? colour : 'none',
    stroke: colour,
    opacity,
    'stroke-width': isLine ? 2 : 1.5,
    'stroke-dasharray': shape === 'dashed' ? '4 2' : 'none',
  };
}
