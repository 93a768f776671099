import { countOf, formatCount, formatNumber } from '../../core/contract/words.ts';
import type { Explorer } from './explorer.svelte.ts';

const FIGURES = [
  ['nodes', 'Accounts', 'Accounts that retweeted or were retweeted.'],
  ['edges', 'Edges', 'Different pairs of a retweeter and an author.'],
  ['triangles', 'Triangles', 'Sets of three accounts all linked to each other, in any direction.'],
  ['components', 'Components', 'Parts of the graph with no edge between them.'],
  ['communities', 'Communities', 'Groups that Louvain’s method found.'],
  ['modularity', 'Modularity', 'How sharply the communities divide the graph, up to 1.'],
];

export function findingOf({ data, scene }: Explorer) {
  const top = scene.ranked[0];
  return {
    headline: `${data.labels[top]} is retweeted most widely, by ${countOf(data.inDegree[top], 'account')}.`,
    detail: `The largest community holds ${formatCount(data.communities[0].size)} of ${countOf(data.graph.order, 'account')}.`,
    figures: FIGURES.map(([name, label, help]) => {
      const value = data.run.metrics[name];
      return { label, help, value: value === null ? '–' : formatNumber(value) };
    }),
  };
}
