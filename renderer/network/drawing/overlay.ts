import { COLOURS } from '../../charts/colours.ts';
import { LABEL_FONT, placeLabels } from './labels.ts';
import { overlayOf } from './marks.ts';
import type { Mark } from './marks.ts';
import type { Highlight, Scene, Shown, Viewpoint } from './scene.ts';

type Resolve = (colour: string) => string;

/**
 * Draws the labels, and the highlighted part over a veil. Sigma's own drawing stays as it is, so a
 * hover costs only the neighbours however large the graph.
 */
export function drawOverlay(
  context: CanvasRenderingContext2D,
  { scene, shown, highlight }: { scene: Scene; shown: Shown; highlight: Highlight | null },
  viewpoint: Viewpoint,
  resolve: Resolve,
): void {
  const { marks, labelled, view } = overlayOf(scene, shown, highlight, viewpoint);
  for (const mark of marks) paint(context, mark, resolve);

  Object.assign(context, { font: LABEL_FONT, textAlign: 'center', textBaseline: 'middle' });
  Object.assign(context, { lineJoin: 'round', lineWidth: 3 });
  context.fillStyle = resolve(COLOURS.ink);
  context.strokeStyle = resolve(COLOURS.surface);
  const measure = (text: string) => context.measureText(text).width;
  for (const { text, x, y } of placeLabels(labelled, scene.labels, view, measure)) {
    context.globalAlpha = 0.85;
    context.strokeText(text, x, y);
    context.globalAlpha = 1;
    context.fillText(text, x, y);
  }
}

function paint(context: CanvasRenderingContext2D, mark: Mark, resolve: Resolve): void {
  context.globalAlpha = mark.opacity;
  context.fillStyle = context.strokeStyle = resolve(mark.colour);
  context.beginPath();
  if (mark.shape === 'disc') {
    context.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
    context.fill();
    if (!mark.ring) return;
    Object.assign(context, {
      strokeStyle: resolve(mark.ring.colour),
      lineWidth: mark.ring.width,
    }).stroke();
    return;
  }
  for (let at = 0; at < mark.points.length; at += 2) {
    context.lineTo(mark.points[at], mark.points[at + 1]);
  }
  if (mark.shape === 'polygon') context.fill();
  else Object.assign(context, { lineWidth: mark.width }).stroke();
}
