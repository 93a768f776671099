<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import type { Run } from '../../core/contract/requests.ts';
  import { formatNumber, formatPercent } from '../../core/contract/words.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import type { LegendEntry } from '../charts/legend.ts';
  import { TIP } from '../charts/plot.ts';
  import type { Draw } from '../charts/plot.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Picker from './Picker.svelte';
  import { readRows, tableFromRows } from './result-rows.ts';

  interface Point {
    threshold: number;
    false_positive_rate: number;
    true_positive_rate: number;
    precision: number | null;
  }
  let { run, labels }: { run: Run; labels: string[] } = $props();

  const ORIGIN = {
    threshold: Infinity,
    false_positive_rate: 0,
    true_positive_rate: 0,
    precision: null,
  };
  let label = $derived(labels.find((one) => /^(pos(itive)?|1|4)$/i.test(one)) ?? labels[0]);
  const read = new Query((signal) => readRows<Point>(run, 'roc', signal, { only: { label } }));
  const points = $derived(read.value ?? []);

  // A support vector machine gives margins, where the others give probabilities.
  const [least, most] = $derived.by(() => {
    const scores = points.map(({ threshold }) => threshold);
    return [Math.min(0, ...scores), Math.max(1, ...scores)];
  });
  let threshold = $derived(least < 0 ? 0 : 0.5);
  const now: Point = $derived(points.findLast((point) => point.threshold >= threshold) ?? ORIGIN);

  const legend: LegendEntry[] = $derived([
    { label: `“${label}” against the rest`, colour: COLOURS.accent, shape: 'line' },
    { label: 'Chance', colour: COLOURS.soft, shape: 'dashed' },
  ]);
  const place = { x: 'false_positive_rate', y: 'true_positive_rate' };
  const axis = { domain: [0, 1], ticks: 5, grid: true, tickFormat: formatPercent };
  const title = (point: Point) => `Threshold ${formatNumber(point.threshold)}\nClick to take it`;
  const draw: Draw = () => ({
    marginLeft: 40,
    x: { ...axis, label: 'False positive rate' },
    y: { ...axis, label: 'True positive rate' },
    marks: [
      Plot.line([0, 1], { x: Number, y: Number, stroke: COLOURS.soft, strokeDasharray: '4 3' }),
      Plot.line([ORIGIN, ...points], { ...place, stroke: COLOURS.accent, strokeWidth: 2 }),
      Plot.dot([now], { ...place, r: 5, fill: COLOURS.accent, stroke: COLOURS.surface }),
      Plot.tip(points, Plot.pointer({ ...TIP, ...place, title })),
    ],
  });
</script>

<ChartPanel
  title="ROC curve"
  name="roc"
  height={200}
  {legend}
  {draw}
  table={() => tableFromRows(points)}
  onpick={(point: Point) => (threshold = point.threshold)}
>
  {#snippet controls()}
    <Picker label="Class" choices={labels} value={label} onchange={(next) => (label = next)} />
  {/snippet}
  {#snippet footer()}
    <div class="grow">
      <label class="row">
        Threshold
        <input
          class="grow"
          type="range"
          min={least}
          max={most}
          step={(most - least) / 100}
          bind:value={threshold}
        />
        <output>{threshold.toFixed(2)}</output>
      </label>
      <p class="soft small" role="status">
        {#if now.precision === null}
          No row scores this high.
        {:else}
          Finds {formatPercent(now.true_positive_rate)} of them, and {formatPercent(now.precision)} of
          its picks are right.
        {/if}
      </p>
    </div>
  {/snippet}
</ChartPanel>

<style>
  div {
    padding: var(--space-1) 0 var(--space-1) var(--space-2);
  }
</style>
