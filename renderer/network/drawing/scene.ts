import type { Graph } from '../../../core/graph/graph.ts';

/** How a graph looks, whatever draws it. Nodes and edges have their numbers in the whole graph. */
export interface Scene {
  graph: Graph;
  isDirected: boolean;
  labels: readonly string[];
  /** The nodes that are drawn, the largest first. */
  ranked: Uint32Array;
  /** The edges that are drawn. */
  edges: Uint32Array;
  /** In the layout's units. */
  radii: Float32Array;
  palette: string[];
  /** Each node's place in the palette. */
  classOf: Uint8Array;
  /** 1 for each node of a small component. */
  isApart: Uint8Array;
}

/** 1 for each node and edge that is shown. */
export interface Shown {
  nodes: Uint8Array;
  edges: Uint8Array;
  weights: Float64Array;
  edgeCount: number;
}

/** A part of the graph, drawn over a veil. */
export interface Highlight {
  /** Ringed, and always labelled. */
  anchors: number[];
  nodes: number[];
  edges: number[];
}

/** Where a node is on the screen or page, and how large. NaN for one that is not drawn. */
export type Project = (node: number) => { x: number; y: number; radius: number };

/** One look at a scene. */
export interface Viewpoint {
  width: number;
  height: number;
  project: Project;
}

const OPACITY = { least: 0.03, most: 0.6 };

/** Many edges are drawn fainter, so that their density still shows. Small components have no crowd. */
export function edgeOpacity({ graph, edges, isApart }: Scene, shown: Shown, edge: number): number {
  if (isApart[graph.sources[edge]]) return OPACITY.most;
  const crowd = Math.min(edges.length, shown.edgeCount);
  return Math.min(OPACITY.most, Math.max(OPACITY.least, 14 / Math.sqrt(crowd)));
}

const MOST_WIDENING = 4;

/** How many times as wide as the lightest an edge is drawn. */
export function edgeWidening({ weights }: Shown, edge: number): number {
  return Math.min(MOST_WIDENING, 1 + 0.5 * Math.log2(Math.max(1, weights[edge])));
}
