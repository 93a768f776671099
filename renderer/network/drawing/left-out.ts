import { countOf, formatCount } from '../../../core/contract/words.ts';
import type { NetworkData } from '../model/network-data.ts';

/** Says what a graph too large to draw has lost, or nothing if it is all there. */
export function leftOut(
  { graph, part, drawnEdges, mostEdges }: NetworkData,
  noun: string,
): string | undefined {
  const nodes = graph.order - part.nodes.length;
  const edges = countOf(graph.sources.length - drawnEdges.length, 'edge');
  const whole = 'Measures, tables and paths are of the whole graph.';
  if (nodes > 0) {
    const core = `This is the core: the ${formatCount(part.nodes.length)} ${noun}s with the highest core numbers.`;
    return `${core} ${countOf(nodes, noun)} and ${edges} are not drawn. ${whole}`;
  }
  if (drawnEdges.length < mostEdges) return undefined;
  return `The ${formatCount(drawnEdges.length)} heaviest edges are drawn, and ${edges} are not. ${whole}`;
}
