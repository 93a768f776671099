<script lang="ts">
  import ChartPanel from './ChartPanel.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { labelLegend } from '../models/label-colours.ts';
  import type { ColourOf } from '../models/label-colours.ts';
  import { distinct, tableFromRows } from '../models/result-rows.ts';
  import { MEASURES, timeChart } from './time-chart.ts';
  import type { Slice } from './time-chart.ts';

  interface Props {
    title: string;
    slices: Slice[];
    labels: string[];
    colourOf: ColourOf;
    measure?: 'share' | 'count';
    onpick: (slice: Slice) => void;
  }
  let { title, slices, labels, colourOf, measure = $bindable('share'), onpick }: Props = $props();
</script>

{#if distinct(slices, ({ key }) => key).length > 1}
  <div class="wide">
    <ChartPanel
      {title}
      name={title.toLowerCase()}
      height={230}
      legend={labelLegend(labels, colourOf)}
      draw={timeChart(slices, labels, colourOf, measure)}
      table={() =>
        tableFromRows(slices.map(({ key, label, posts }) => ({ period: key, label, posts })))}
      {onpick}
    >
      {#snippet controls()}<Tabs label="Measure" tabs={MEASURES} bind:value={measure} />{/snippet}
    </ChartPanel>
  </div>
{/if}
