<!-- @component How the recommender does on mentions that it has not seen, beside the obvious guess. -->
<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf, formatNumber, formatPercent, listOf } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { COLOURS } from '../../charts/colours.ts';
  import { barChart } from '../../models/bar-chart.ts';
  import { tableFromRows } from '../../models/result-rows.ts';

  let { run }: { run: Run } = $props();

  const { hitRate, baselineHitRate, testUsers } = $derived(run.metrics);
  const used = $derived(
    listOf(
      ['rank', 'regParam', 'alpha'].map(
        (name) => `${name} ${formatNumber(Number(run.params[name]))}`,
      ),
    ),
  );
</script>

{#if hitRate !== null && baselineHitRate !== null}
  <ChartPanel
    title="Hit rate: {formatPercent(hitRate)} against {formatPercent(baselineHitRate)}"
    name="hit rate"
    note="How often a list held one of the mentions that were hidden from the model, over {countOf(
      testUsers ?? 0,
      'account',
    )}. Fitted with {used}."
    height={130}
    draw={barChart(
      [
        { name: 'The model', value: hitRate },
        { name: 'The most mentioned', value: baselineHitRate, colour: COLOURS.other },
      ],
      'Hit rate',
      formatPercent,
    )}
    table={() => tableFromRows([run.metrics])}
  />
{/if}
