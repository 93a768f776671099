<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf } from '../../../core/contract/words.ts';
  import { COLOURS } from '../../charts/colours.ts';
  import type { LegendEntry } from '../../charts/legend.ts';
  import Rows from '../../models/Rows.svelte';
  import Scatter from './Scatter.svelte';

  interface Prediction {
    row: number;
    id?: string;
    actual: number | null;
    predicted: number | null;
  }
  let { run }: { run: Run } = $props();

  const MOST_POINTS = 2000;
  const isHeldOut = $derived(run.analysis !== 'score' && Boolean(run.metrics.testRows));

  function legendFor(count: number): LegendEntry[] {
    const label =
      (count === MOST_POINTS ? 'The first ' : '') +
      countOf(count, isHeldOut ? 'held-out row' : 'row');
    return [
      { label, colour: COLOURS.accent, shape: 'dot' },
      { label: 'Exactly right', colour: COLOURS.soft, shape: 'dashed' },
    ];
  }
</script>

<Rows {run} table="predictions" only={isHeldOut ? { split: 'test' } : undefined} most={MOST_POINTS}>
  {#snippet children(rows: Prediction[])}
    {@const points = rows.flatMap(({ row, id, actual: x, predicted: y }) =>
      x === null || y === null ? [] : [{ row, id, x, y }],
    )}
    {@const legend = legendFor(points.length)}
    {#if points.length > 0}
      <Scatter
        {run}
        title="Predicted against actual"
        {points}
        across="Actual"
        up="Predicted"
        guide="diagonal"
        {legend}
      />
      <Scatter
        {run}
        title="Residuals"
        points={points.map((point) => ({ ...point, x: point.y, y: point.x - point.y }))}
        across="Predicted"
        up="Actual less predicted"
        guide="zero"
        {legend}
      />
    {/if}
  {/snippet}
</Rows>
