<!-- @component Rows as points, each of which opens its post or its row. -->
<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import type { LegendEntry } from '../../charts/legend.ts';
  import { hasRows, tableFromRows } from '../../models/result-rows.ts';
  import { isOfPosts } from '../../models/row-opening.ts';
  import RowsDialog from '../../models/RowsDialog.svelte';
  import type { Behind } from '../../models/row-opening.ts';
  import { details } from '../../state/details.svelte.ts';
  import { scatter } from './scatter.ts';
  import type { Point } from './scatter.ts';

  interface Props {
    run: Run;
    title: string;
    points: Point[];
    across: string;
    up: string;
    guide?: 'diagonal' | 'zero';
    legend: LegendEntry[];
  }
  let { run, title, points, across, up, guide, legend }: Props = $props();

  let behind: Behind | null = $state.raw(null);

  function open({ id, row }: Point) {
    if (id && isOfPosts(run)) details.open('post', id);
    else
      behind = {
        title: `Row ${row}`,
        table: hasRows(run, 'predictions') ? 'predictions' : 'output',
        only: { row },
      };
  }
</script>

<ChartPanel
  {title}
  name={title.toLowerCase()}
  height={260}
  {legend}
  draw={scatter(points, across, up, guide)}
  table={() =>
    tableFromRows(points.map(({ row, id = null, x, y }) => ({ row, id, [across]: x, [up]: y })))}
  onpick={open}
/>
{#if behind}<RowsDialog {run} {behind} onclose={() => (behind = null)} />{/if}
