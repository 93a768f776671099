<!-- @component How many nodes have each degree, on logarithmic axes. -->
<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import { tableOf } from '../../core/contract/table.ts';
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import { decades, formatCompact, TIP } from '../charts/plot.ts';
  import type { Draw } from '../charts/plot.ts';
  import type { Explorer } from './model/explorer.svelte.ts';
  import { capitalised, MEASURES } from './model/wording.ts';

  let { explorer }: { explorer: Explorer } = $props();

  interface Point {
    measure: string;
    degree: number;
    count: number;
    /** One of the nodes. */
    node: number;
  }

  const { data, words } = $derived(explorer);
  const measures = $derived(data.isDirected ? ['in_degree', 'out_degree'] : ['degree']);
  const colourOf = (measure: string) =>
    measure === 'out_degree' ? COLOURS.second : COLOURS.accent;
  const points = $derived(measures.flatMap(tally));

  function tally(measure: string): Point[] {
    const values = data.measures[measure];
    const byDegree: Record<number, Point> = {};
    for (let node = 0; node < values.length; node++) {
      (byDegree[values[node]] ??= { measure, degree: values[node], count: 0, node }).count++;
    }
    return Object.values(byDegree);
  }

  function describe({ measure, degree, count, node }: Point): string {
    const who = count === 1 ? data.labels[node] : countOf(count, words.noun);
    return `${MEASURES[measure]} ${formatCount(degree)}\n${who}`;
  }

  const draw: Draw = $derived.by(() => {
    const drawn = points.filter(({ degree }) => degree > 0);
    const axis = (name: 'degree' | 'count', label: string): Plot.ScaleOptions => {
      const most = Math.max(10, ...drawn.map((point) => point[name]));
      const ticks = decades(most).slice(1);
      return {
        type: 'log',
        domain: [1, most],
        inset: 8,
        grid: true,
        label,
        ticks,
        tickFormat: formatCompact,
      };
    };
    const place = { x: 'degree', y: 'count' };
    return () => ({
      x: axis('degree', 'Degree (log scale)'),
      y: axis('count', `${capitalised(words.noun)}s (log scale)`),
      marks: [
        Plot.dot(drawn, {
          ...place,
          r: 3,
          fillOpacity: 0.75,
          fill: ({ measure }: Point) => colourOf(measure),
        }),
        Plot.tip(drawn, Plot.pointer({ ...place, ...TIP, title: describe })),
      ],
    });
  });
</script>

<ChartPanel
  title="Degrees"
  name="degrees"
  note="A straight line falling to the right means a few hubs and many with one edge. Degree 0 has no place on these axes."
  legend={measures.map((name) => ({ label: MEASURES[name], colour: colourOf(name), shape: 'dot' }))}
  height={280}
  {draw}
  table={() =>
    tableOf({
      measure: points.map(({ measure }) => measure),
      degree: points.map(({ degree }) => degree),
      nodes: points.map(({ count }) => count),
    })}
  onpick={({ node }: Point) => explorer.visit('node', node)}
/>
