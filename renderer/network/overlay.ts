import { LABEL_SIZE, placeLabels } from './labels.ts';
import type { Project } from './labels.ts';
import type { Highlight, Scene } from './scene.ts';

export interface Inks {
  surface: string;
  ink: string;
  palette: string[];
}

const VEIL = 0.84;
const ARROW = 6;
const MOST_ARROWS = 400;

/**
 * Draws the labels, and the highlighted part over a veil. Sigma's own drawing stays as it is, so a
 * hover costs only the neighbours however large the graph.
 */
export function drawOverlay(
  context: CanvasRenderingContext2D,
  { width, height }: { width: number; height: number },
  scene: Scene,
  highlight: Highlight | null,
  project: Project,
  inks: Inks,
): void {
  context.clearRect(0, 0, width, height);
  let labelled: Iterable<number> = scene.ranked;
  let placed = project;
  if (highlight) {
    context.globalAlpha = VEIL;
    context.fillStyle = inks.surface;
    context.fillRect(0, 0, width, height);
    const others = [...highlight.nodes].sort((a, b) => scene.prominence[b] - scene.prominence[a]);
    const nodes = [...new Set([...highlight.anchors, ...others])];
    const enlarged: Project = (node) => {
      const { x, y, radius } = project(node);
      return { x, y, radius: Math.max(radius, highlight.anchors.includes(node) ? 5 : 2.5) };
    };
    drawEdges(context, scene, highlight.edges, enlarged, inks);
    drawNodes(context, scene, [...nodes].reverse(), highlight.anchors, enlarged, inks);
    labelled = nodes;
    placed = enlarged;
  }

  context.font = `500 ${LABEL_SIZE}px 'Inter Variable', system-ui, sans-serif`;
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
  Object.assign(context, { fillStyle: inks.ink, strokeStyle: inks.surface, lineWidth: 3 });
  const measure = (text: string) => context.measureText(text).width;
  for (const { text, x, y } of placeLabels(labelled, scene.labels, placed, {
    width,
    height,
    measure,
  })) {
    context.globalAlpha = 0.85;
    context.strokeText(text, x, y);
    context.globalAlpha = 1;
    context.fillText(text, x, y);
  }
}

function drawEdges(
  context: CanvasRenderingContext2D,
  { graph }: Scene,
  edges: number[],
  project: Project,
  { ink }: Inks,
): void {
  context.globalAlpha = Math.min(0.7, Math.max(0.12, 2.5 / Math.sqrt(edges.length)));
  Object.assign(context, {
    strokeStyle: ink,
    fillStyle: ink,
    lineWidth: edges.length > 30 ? 0.75 : 1.25,
  });
  for (const edge of edges) {
    const [from, to] = [project(graph.sources[edge]), project(graph.targets[edge])];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length <= to.radius) continue;
    const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
    if (edges.length > MOST_ARROWS || length < to.radius + from.radius + 3 * ARROW) continue;
    // Halfway along, since arrows at a hub would pile up.
    const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
    context.beginPath();
    context.moveTo(x + alongX * ARROW, y + alongY * ARROW);
    context.lineTo(x - (alongY * ARROW) / 2.4, y + (alongX * ARROW) / 2.4);
    context.lineTo(x + (alongY * ARROW) / 2.4, y - (alongX * ARROW) / 2.4);
    context.fill();
  }
}

function drawNodes(
  context: CanvasRenderingContext2D,
  { colourOf }: Scene,
  nodes: number[],
  anchors: number[],
  project: Project,
  inks: Inks,
): void {
  Object.assign(context, { globalAlpha: 1, strokeStyle: inks.ink, lineWidth: 2 });
  for (const node of nodes) {
    const { x, y, radius } = project(node);
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = inks.palette[colourOf[node]];
    context.fill();
    if (anchors.includes(node)) context.stroke();
  }
}
