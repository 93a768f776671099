import { countOf, formatCount, formatNumber, isolated } from '../../core/contract/words.ts';
import type { Explorer } from './model/explorer.svelte.ts';
import { columnOf } from '../../core/contract/table.ts';
import { capitalised } from './model/wording.ts';

export function findingOf({ data, words, look }: Explorer) {
  const { noun } = words;
  const { sources, targets } = data.graph;
  // An account that retweets itself is no wider known for it.
  const degrees = Float64Array.from(data.measures[look.usualSize]);
  let loops = 0;
  sources.forEach((source, edge) => {
    if (source !== targets[edge]) return;
    degrees[source]--;
    loops++;
  });
  let top = 0;
  for (let node = 1; node < degrees.length; node++) if (degrees[node] > degrees[top]) top = node;
  const leader = data.kind === 'thread' ? `“${data.labels[top]}”` : data.labels[top];
  const largest = formatCount(Number(columnOf(data.communities, 'size')[0]));
  const undrawn =
    loops > 0 ? ` Self-loops are counted but not drawn: there are ${formatCount(loops)}.` : '';
  const figures = [
    ['nodes', `${capitalised(noun)}s`, 'Those at either end of an edge.'],
    ['edges', 'Edges', `Different pairs of ${noun}s, however often each was joined.${undrawn}`],
    ['triangles', 'Triangles', `Sets of three ${noun}s all linked, in any direction.`],
    ['components', 'Components', 'Parts of the graph with no edge between them.'],
    ['communities', 'Communities', 'Groups that Louvain’s method found.'],
    ['modularity', 'Modularity', 'How sharply the communities divide the graph, up to 1.'],
  ];
  return {
    headline:
      loops === sources.length
        ? `Each ${noun} is joined only to itself.`
        : `${isolated(leader)} ${words.leads} ${countOf(degrees[top], noun)}.`,
    detail: `The largest community, “${isolated(look.communityNames[0])}”, holds ${largest} of ${countOf(data.graph.order, noun)}.`,
    figures: figures.map(([name, label, help]) => {
      const value = data.run.metrics[name];
      return { label, help, value: value === null ? '–' : formatNumber(value) };
    }),
  };
}
