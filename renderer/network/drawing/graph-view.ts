import { DirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { colourResolver } from '../../charts/colours.ts';
import { boundsOf, nearestEdge } from './geometry.ts';
import { drawOverlay } from './overlay.ts';
import { edgeOpacity, edgeWidening } from './scene.ts';
import type { Highlight, Scene, Shown, Viewpoint } from './scene.ts';

type NodeAttributes = { index: number; x: number; y: number };
type EdgeAttributes = { index: number };

export interface GraphEvents {
  hover: (node: number | null) => void;
  pick: (subject: { kind: 'node' | 'edge'; number: number } | null) => void;
  /** The graphics driver has taken its context away, or given it back. */
  lost: (isLost: boolean) => void;
  /** After each drawing, since the camera may have moved. */
  drawn: (viewpoint: Viewpoint) => void;
}

const PADDING = 16;
const LEAST_RADIUS = 0.7;
/** Sigma smooths a disc's edge inwards, which would leave little of a small one. */
const FEATHER = 0.5;

/** One graph in sigma, with the overlay above it. */
export class GraphView {
  readonly #sigma: Sigma<NodeAttributes, EdgeAttributes>;
  readonly #overlay = document.createElement('canvas');
  readonly #state: { scene: Scene; shown: Shown; highlight: Highlight | null };
  #positions: Float32Array;
  #resolve = colourResolver();
  /** Pixels to a unit of the layout, with the whole graph in view. */
  #scale = 1;

  constructor(
    container: HTMLElement,
    { scene, shown, positions }: { scene: Scene; shown: Shown; positions: Float32Array },
    events: GraphEvents,
  ) {
    const state = (this.#state = { scene, shown, highlight: null });
    this.#positions = positions;
    this.#fit(container.clientWidth, container.clientHeight);
    const colour = (node: number) => this.#resolve(state.scene.palette[state.scene.classOf[node]]);
    this.#sigma = new Sigma(toGraphology(scene, positions), container, {
      styles: {
        nodes: {
          x: { attribute: 'x' },
          y: { attribute: 'y' },
          size: ({ index }) => this.#radius(index) + FEATHER,
          color: ({ index }) => colour(index),
          visibility: ({ index }) => (state.shown.nodes[index] ? 'visible' : 'hidden'),
          cursor: 'pointer',
        },
        edges: {
          size: ({ index }) => edgeWidening(state.shown, index) - 0.5,
          color: ({ index }) => colour(scene.graph.targets[index]),
          opacity: ({ index }) => edgeOpacity(scene, state.shown, index),
          visibility: ({ index }) => (state.shown.edges[index] ? 'visible' : 'hidden'),
        },
      },
      settings: {
        itemSizesReference: 'screen',
        renderLabels: false,
        minEdgeThickness: 1.1,
        nodePickingPadding: 3,
        stagePadding: PADDING,
        minCameraRatio: 0.005,
        maxCameraRatio: 3,
        enableCameraRotation: false,
        allowInvalidContainer: true,
      },
    });
    this.#sigma.setCustomBBox(this.#bounds());
    this.#overlay.className = 'overlay';
    container.append(this.#overlay);
    this.#sigma
      .on('afterRender', () => {
        this.#drawOverlay();
        events.drawn(this.#viewpoint());
      })
      .on('webglContextLost', () => events.lost(true))
      .on('webglContextRestored', () => events.lost(false))
      .on('enterNode', ({ node }) => events.hover(Number(node)))
      .on('leaveNode', () => events.hover(null))
      .on('clickNode', ({ node }) => events.pick({ kind: 'node', number: Number(node) }))
      .on('clickStage', ({ event }) => {
        const edges =
          this.#state.highlight?.edges ?? scene.edges.filter((edge) => state.shown.edges[edge]);
        const number = nearestEdge(scene.graph, edges, this.#viewpoint().project, event);
        events.pick(number === null ? null : { kind: 'edge', number });
      });
  }

  /** Also reads the theme and the container's size afresh. */
  show(scene: Scene, shown: Shown): void {
    const { width, height } = this.#sigma.resize().getDimensions();
    Object.assign(this.#state, { scene, shown });
    this.#resolve = colourResolver();
    this.#fit(width, height);
    this.#sigma.setCustomBBox(this.#bounds()).scheduleRefresh();
  }

  move(positions: Float32Array): void {
    if (positions === this.#positions) return;
    const { width, height } = this.#sigma.getDimensions();
    this.#positions = positions;
    this.#fit(width, height);
    this.#sigma
      .setCustomBBox(this.#bounds())
      .getGraph()
      .updateEachNodeAttributes(
        (_, { index }) => ({ index, x: positions[2 * index], y: positions[2 * index + 1] }),
        { attributes: ['x', 'y'] },
      );
  }

  highlight(highlight: Highlight | null): void {
    this.#state.highlight = highlight;
    this.#drawOverlay();
  }

  zoom(factor: number): void {
    void this.#sigma.getCamera().zoomIn({ factor, duration: 200 });
  }

  /** Brings the nodes into view, or the whole graph if none of them is drawn. */
  frame(nodes: number[]): void {
    const camera = this.#sigma.getCamera();
    const { x, y } = boundsOf(nodes, this.#positions);
    if (x[0] > x[1]) {
      void camera.reset({ duration: 300 });
      return;
    }
    const { width, height } = this.#sigma.getDimensions();
    const middle = this.#sigma.graphToViewport({ x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 });
    const share = 1.3 * this.#scale * Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
    const closest = Math.min(0.5, 12 / Math.sqrt(this.#state.scene.ranked.length));
    const ratio = Math.min(1.1, Math.max(closest, share));
    void camera.animate({ ...this.#sigma.viewportToFramedGraph(middle), ratio }, { duration: 400 });
  }

  destroy(): void {
    this.#sigma.kill();
    this.#overlay.remove();
  }

  #bounds() {
    const { ranked, radii } = this.#state.scene;
    return boundsOf(ranked, this.#positions, radii);
  }

  #fit(width: number, height: number): void {
    const { x, y } = this.#bounds();
    const across = (width - 2 * PADDING) / Math.max(1, x[1] - x[0]);
    this.#scale = Math.max(0, Math.min(across, (height - 2 * PADDING) / Math.max(1, y[1] - y[0])));
  }

  #radius(node: number): number {
    return Math.max(LEAST_RADIUS, this.#scale * this.#state.scene.radii[node]);
  }

  #viewpoint(): Viewpoint {
    const origin = this.#sigma.graphToViewport({ x: 0, y: 0 });
    const scale = (this.#sigma.graphToViewport({ x: 100, y: 0 }).x - origin.x) / 100;
    const zoom = this.#sigma.scaleSize(1);
    return {
      ...this.#sigma.getDimensions(),
      project: (node) => ({
        x: origin.x + scale * this.#positions[2 * node],
        y: origin.y - scale * this.#positions[2 * node + 1],
        radius: zoom * this.#radius(node),
      }),
    };
  }

  #drawOverlay(): void {
    const viewpoint = this.#viewpoint();
    this.#overlay.width = viewpoint.width * devicePixelRatio;
    this.#overlay.height = viewpoint.height * devicePixelRatio;
    const context = this.#overlay.getContext('2d');
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    drawOverlay(context, this.#state, viewpoint, this.#resolve);
  }
}

/** Large nodes are added last, and so are drawn on top. */
function toGraphology({ graph, ranked, edges }: Scene, positions: Float32Array) {
  const drawn = new DirectedGraph<NodeAttributes, EdgeAttributes>();
  for (const index of ranked.slice().reverse()) {
    drawn.addNode(index, { index, x: positions[2 * index], y: positions[2 * index + 1] });
  }
  for (const index of edges) {
    drawn.addEdgeWithKey(index, graph.sources[index], graph.targets[index], { index });
  }
  return drawn;
}
