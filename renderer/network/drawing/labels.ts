import type { Viewpoint } from './scene.ts';

export interface PlacedLabel {
  text: string;
  /** The middle of the text. */
  x: number;
  y: number;
}

export const LABEL_SIZE = 11;
export const LABEL_FONT = `500 ${LABEL_SIZE}px 'Inter Variable', system-ui, sans-serif`;
const LINE = 14;
const GAP = 3;
const LONGEST = 24;
/** There is a short label for about this many square pixels, and a long one counts as several. */
const AREA_EACH = 13_000;
const SHORT = 80;
const TRIES_EACH = 8;

/** Labels the nodes in view, in the order given, wherever a label touches no other. */
export function placeLabels(
  nodes: Iterable<number>,
  labels: readonly string[],
  { width, height, project }: Viewpoint,
  measure: (text: string) => number,
): PlacedLabel[] {
  const most = (width * height) / AREA_EACH;
  const placed: (PlacedLabel & { half: number })[] = [];
  let [tries, used] = [0, 0];
  for (const node of nodes) {
    const { x, y, radius } = project(node);
    if (!(x >= 0 && x <= width && y >= 0 && y <= height)) continue;
    if (used >= most || ++tries > TRIES_EACH * most) break;
    const text = shorten(labels[node]);
    const half = measure(text) / 2 + GAP;
    const spots = [
      { x: x + radius + half, y },
      { x: x - radius - half, y },
      { x, y: y - radius - LINE / 2 },
      { x, y: y + radius + LINE / 2 },
    ];
    const free = spots.find(
      (spot) =>
        Math.min(spot.x, width - spot.x) >= half &&
        Math.min(spot.y, height - spot.y) >= LINE / 2 &&
        placed.every(
          (other) =>
            Math.abs(other.x - spot.x) > other.half + half + GAP ||
            Math.abs(other.y - spot.y) > LINE + GAP,
        ),
    );
    if (!free) continue;
    placed.push({ ...free, text, half });
    used += Math.max(1, (2 * half) / SHORT);
  }
  return placed;
}

function shorten(label: string): string {
  const letters = Array.from(label.replace(/\s+/g, ' '));
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join('')}…` : letters.join('');
}
