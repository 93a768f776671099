<!-- @component The histogram and the statistics of one numeric field. -->
<script lang="ts">
  import type { Spread } from '../../core/contract/overview.ts';
  import { histogramTable } from '../../core/ml/overview/tables.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { rangeName } from '../charts/histogram.ts';
  import Facts from '../components/Facts.svelte';
  import { spreadChart } from './binned-charts.ts';
  import KeyPicker from './KeyPicker.svelte';
  import { fieldName, rangeChip } from './names.ts';
  import { chooseRange, selectedRanges } from './ranges.ts';

  let { spread }: { spread: Spread } = $props();

  const { field, bins } = $derived(spread);

  function choose(first: number, end: number, added: boolean) {
    chooseRange(field, rangeChip(field, bins.edges[first], bins.edges[end]), added);
  }
</script>

<ChartPanel
  title={fieldName(field)}
  name="histogram of {field}"
  height={140}
  draw={spreadChart(spread, selectedRanges(field), choose)}
  table={() => histogramTable([spread])}
>
  {#snippet controls()}
    <KeyPicker
      subject={fieldName(field)}
      count={bins.posts.length}
      nameOf={(at: number) => rangeName(bins.edges[at], bins.edges[at + 1])}
      onpick={(at: number, added: boolean) => choose(at, at + 1, added)}
    />
  {/snippet}
  {#snippet footer()}
    <div class="grow">
      <Facts
        facts={[
          ['Minimum', spread.min],
          ['Median', spread.median],
          ['Maximum', spread.max],
          ['Mean', spread.mean],
          ['Std. deviation', spread.sd],
          ['Missing', spread.missing],
        ]}
      />
    </div>
  {/snippet}
</ChartPanel>

<style>
  div {
    padding: var(--space-1) 0 var(--space-1) var(--space-2);
  }
  div > :global(dl) {
    grid-template-columns: repeat(3, 1fr);
  }
</style>
