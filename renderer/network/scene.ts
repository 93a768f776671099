import type { Graph } from '../../core/graph/graph.ts';

/** How a graph looks, whatever draws it. */
export interface Scene {
  graph: Graph;
  labels: string[];
  /** From 0 for the smallest node to 1 for the largest. */
  prominence: Float32Array;
  /** Nodes, the most prominent first. */
  ranked: Uint32Array;
  palette: string[];
  /** Each node's place in the palette. */
  colourOf: Uint8Array;
}

/** A part of the graph, drawn over a veil. */
export interface Highlight {
  /** Ringed, and always labelled. */
  anchors: number[];
  nodes: number[];
  edges: number[];
}

/** The radius in pixels of a node in the whole view, so that the drawing is neither sparse nor solid. */
export function radiusScale(order: number, width: number, height: number) {
  const spacing = Math.sqrt((width * height) / Math.max(1, order));
  const least = Math.min(5, Math.max(0.8, 0.11 * spacing));
  const most = Math.min(Math.min(width, height) / 26, 8 + 0.45 * spacing);
  return (prominence: number) => least + Math.max(0, most - least) * prominence;
}

/** Many edges are drawn fainter, so that their density still shows. */
export function edgeOpacity(edges: number): number {
  return Math.min(0.55, Math.max(0.05, 16 / Math.sqrt(edges + 1)));
}

/** Area grows with the value. */
export function prominenceOf(values: ArrayLike<number>) {
  const known = Float64Array.from(values, (value) => (value > 0 ? value : 0));
  const largest = known.reduce((most, value) => Math.max(most, value), 0) || 1;
  const prominence = Float32Array.from(known, (value) => Math.sqrt(value / largest));
  const nodes = new Uint32Array(known.length).map((_, node) => node);
  return { prominence, ranked: nodes.sort((a, b) => known[b] - known[a] || a - b) };
}
