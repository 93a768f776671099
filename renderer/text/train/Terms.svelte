<script lang="ts" module>
  export interface Term {
    label: string;
    term: string;
    weight: number;
  }
</script>

<script lang="ts">
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { barChart, barsHeight } from '../../models/bar-chart.ts';
  import { labelColours } from '../../models/label-colours.ts';
  import Picker from '../../models/Picker.svelte';
  import { distinct, tableFromRows } from '../../models/result-rows.ts';

  let { terms }: { terms: Term[] } = $props();

  const SHOWN = 15;
  const labels = $derived(distinct(terms, ({ label }) => label));
  let chosen = $derived(labels[labels.length - 1]);
  const bars = $derived(
    terms
      .filter(({ label }) => label === chosen)
      .slice(0, SHOWN)
      .map(({ term, weight }) => ({
        name: term,
        value: weight,
        colour: labelColours(labels)(chosen),
      })),
  );
</script>

<ChartPanel
  title="Telling terms"
  name="terms"
  height={barsHeight(bars.length)}
  draw={barChart(bars, `Weight for “${chosen}”`)}
  table={() => tableFromRows(terms)}
>
  {#snippet controls()}
    <Picker label="Label" choices={labels} value={chosen} onchange={(label) => (chosen = label)} />
  {/snippet}
</ChartPanel>
