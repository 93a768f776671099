<!-- @component What PCA explains, and the rows on its first two components. -->
<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import type { Run } from '../../../core/contract/requests.ts';
  import type { Cell } from '../../../core/contract/table.ts';
  import { countOf, formatPercent } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { CATEGORY_COUNT, COLOURS } from '../../charts/colours.ts';
  import type { LegendEntry } from '../../charts/legend.ts';
  import { TIP } from '../../charts/plot.ts';
  import type { Draw } from '../../charts/plot.ts';
  import { labelColours, labelLegend, sortedLabels } from '../../models/label-colours.ts';
  import { tableFromRows } from '../../models/result-rows.ts';
  import Rows from '../../models/Rows.svelte';
  import Scatter from './Scatter.svelte';
  import type { Point } from './scatter.ts';

  interface Variance {
    component: number;
    share: number;
    cumulative: number;
  }
  let { run }: { run: Run } = $props();

  const LEGEND: LegendEntry[] = [
    { label: 'Each component', colour: COLOURS.accent, shape: 'dot' },
    { label: 'All so far', colour: COLOURS.second, shape: 'line' },
  ];

  function varianceChart(rows: Variance[]): Draw {
    const x = (_: Variance, at: number) => at + 1;
    const title = ({ share, cumulative }: Variance, at: number) =>
      `Component ${at + 1}: ${formatPercent(share)}\nAll so far: ${formatPercent(cumulative)}`;
    return () => ({
      x: {
        label: 'Component',
        ticks: Math.min(5, rows.length),
        tickFormat: (at: number) => (at % 1 ? '' : String(at)),
      },
      y: {
        label: 'Share of the variance',
        grid: true,
        nice: true,
        ticks: 5,
        tickFormat: formatPercent,
      },
      marks: [
        Plot.rectY(rows, {
          x1: (_: Variance, at: number) => at + 0.6,
          x2: (_: Variance, at: number) => at + 1.4,
          y2: 'share',
          fill: COLOURS.accent,
        }),
        Plot.line(rows, { x, y: 'cumulative', stroke: COLOURS.second, strokeWidth: 2 }),
        Plot.tip(rows, Plot.pointerX({ ...TIP, x, y: 'cumulative', title })),
      ],
    });
  }

  function coloured(rows: (Omit<Point, 'group'> & { group: Cell })[]) {
    const labels = sortedLabels(
      rows.flatMap(({ group }) => (group === null ? [] : [String(group)])),
    );
    const colourOf = labelColours(labels);
    const isGrouped = labels.length > 1 && labels.length <= CATEGORY_COUNT;
    const points = rows.map(({ group, ...point }) =>
      group === null
        ? point
        : { ...point, group: String(group), ...(isGrouped && { colour: colourOf(String(group)) }) },
    );
    const plain: LegendEntry = {
      label: countOf(rows.length, 'row'),
      colour: COLOURS.accent,
      shape: 'dot',
    };
    return { points, legend: isGrouped ? labelLegend(labels, colourOf) : [plain] };
  }
</script>

<Rows {run} table="variance">
  {#snippet children(rows: Variance[])}
    <ChartPanel
      title="Explained variance"
      name="variance"
      note="Together they keep {formatPercent(rows[rows.length - 1].cumulative)} of the variance."
      height={240}
      legend={LEGEND}
      draw={varianceChart(rows)}
      table={() => tableFromRows(rows)}
    />
  {/snippet}
</Rows>
<Rows {run} table="projection">
  {#snippet children(rows: Parameters<typeof coloured>[0])}
    <Scatter
      {run}
      title="The first two components"
      across="Component 1"
      up="Component 2"
      {...coloured(rows)}
    />
  {/snippet}
</Rows>
