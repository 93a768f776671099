import { DirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { COLOURS, resolveColour } from '../charts/colours.ts';
import type { Project } from './labels.ts';
import { drawOverlay } from './overlay.ts';
import type { Inks } from './overlay.ts';
import { edgeOpacity, radiusScale } from './scene.ts';
import type { Highlight, Scene } from './scene.ts';

type NodeAttributes = { index: number; x: number; y: number };
type EdgeAttributes = { index: number };

export interface GraphEvents {
  hover: (node: number | null) => void;
  pick: (node: number | null) => void;
}

export function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** One graph in sigma, with the overlay above it. */
export class GraphView {
  readonly #sigma: Sigma<NodeAttributes, EdgeAttributes>;
  readonly #overlay = document.createElement('canvas');
  #scene: Scene;
  #positions: Float32Array;
  #highlight: Highlight | null = null;
  #inks: Inks;
  #radius: (prominence: number) => number;

  constructor(container: HTMLElement, scene: Scene, positions: Float32Array, events: GraphEvents) {
    this.#scene = scene;
    this.#positions = positions;
    this.#inks = inksOf(scene);
    this.#radius = radiusScale(scene.graph.order, container.clientWidth, container.clientHeight);
    const colour = (node: number) => this.#inks.palette[this.#scene.colourOf[node]];
    this.#sigma = new Sigma(toGraphology(scene, positions), container, {
      styles: {
        nodes: {
          x: { attribute: 'x' },
          y: { attribute: 'y' },
          size: ({ index }) => this.#radius(this.#scene.prominence[index]),
          color: ({ index }) => colour(index),
          cursor: 'pointer',
        },
        edges: {
          size: 0.5,
          color: ({ index }) => colour(this.#scene.graph.targets[index]),
          opacity: edgeOpacity(scene.graph.sources.length),
        },
      },
      settings: {
        itemSizesReference: 'screen',
        renderLabels: false,
        minEdgeThickness: 0.8,
        nodePickingPadding: 3,
        stagePadding: 28,
        minCameraRatio: 0.005,
        maxCameraRatio: 3,
        enableCameraRotation: false,
        allowInvalidContainer: true,
      },
    });
    this.#overlay.className = 'overlay';
    container.append(this.#overlay);
    this.#sigma
      .on('afterRender', () => this.#drawOverlay())
      .on('enterNode', ({ node }) => events.hover(Number(node)))
      .on('leaveNode', () => events.hover(null))
      .on('clickNode', ({ node }) => events.pick(Number(node)))
      .on('clickStage', () => events.pick(null));
  }

  /** Also reads the theme and the container's size afresh. */
  show(scene: Scene): void {
    const { width, height } = this.#sigma.resize().getDimensions();
    this.#scene = scene;
    this.#inks = inksOf(scene);
    this.#radius = radiusScale(scene.graph.order, width, height);
    this.#sigma.scheduleRefresh();
  }

  move(positions: Float32Array): void {
    this.#positions = positions;
    this.#sigma
      .getGraph()
      .updateEachNodeAttributes(
        (_, { index }) => ({ index, x: positions[2 * index], y: positions[2 * index + 1] }),
        { attributes: ['x', 'y'] },
      );
  }

  highlight(highlight: Highlight | null): void {
    this.#highlight = highlight;
    this.#drawOverlay();
  }

  zoom(factor: number): void {
    void this.#sigma.getCamera().zoomIn({ factor, duration: 200 });
  }

  /** Brings the nodes into view, or the whole graph if none is given. */
  frame(nodes: number[]): void {
    const camera = this.#sigma.getCamera();
    if (nodes.length === 0) {
      void camera.reset({ duration: 300 });
      return;
    }
    const project = this.#projection();
    const { width, height } = this.#sigma.getDimensions();
    const points = nodes.map(project);
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) => [
      points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
    ]);
    const centre = this.#sigma.viewportToFramedGraph({
      x: (left + right) / 2,
      y: (top + bottom) / 2,
    });
    const share = 1.3 * Math.max((right - left) / width, (bottom - top) / height);
    void camera.animate(
      { ...centre, ratio: Math.max(0.08, camera.ratio * share) },
      { duration: 400 },
    );
  }

  destroy(): void {
    this.#sigma.kill();
    this.#overlay.remove();
  }

  #projection(): Project {
    const origin = this.#sigma.graphToViewport({ x: 0, y: 0 });
    const scale = (this.#sigma.graphToViewport({ x: 100, y: 0 }).x - origin.x) / 100;
    const zoom = this.#sigma.scaleSize(1);
    return (node) => ({
      x: origin.x + scale * this.#positions[2 * node],
      y: origin.y - scale * this.#positions[2 * node + 1],
      radius: zoom * this.#radius(this.#scene.prominence[node]),
    });
  }

  #drawOverlay(): void {
    const size = this.#sigma.getDimensions();
    this.#overlay.width = size.width * devicePixelRatio;
    this.#overlay.height = size.height * devicePixelRatio;
    const context = this.#overlay.getContext('2d');
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    drawOverlay(context, size, this.#scene, this.#highlight, this.#projection(), this.#inks);
  }
}

function inksOf({ palette }: Scene): Inks {
  return {
    surface: resolveColour(COLOURS.surface),
    ink: resolveColour(COLOURS.ink),
    palette: palette.map(resolveColour),
  };
}

/** Large nodes are added last, and so are drawn on top. */
function toGraphology({ graph, ranked }: Scene, positions: Float32Array) {
  const drawn = new DirectedGraph<NodeAttributes, EdgeAttributes>();
  for (const index of ranked.slice().reverse()) {
    drawn.addNode(index, { index, x: positions[2 * index], y: positions[2 * index + 1] });
  }
  graph.sources.forEach((source, index) => {
    const target = graph.targets[index];
    if (source !== target) drawn.addEdgeWithKey(index, source, target, { index });
  });
  return drawn;
}
