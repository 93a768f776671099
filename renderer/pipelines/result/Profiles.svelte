<!-- @component How clusters, or the rows with each value of a target, differ. -->
<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { categoryColour } from '../../charts/colours.ts';
  import { barChart, barsHeight } from '../../models/bar-chart.ts';
  import Picker from '../../models/Picker.svelte';
  import { distinct, hasRows, tableFromRows } from '../../models/result-rows.ts';
  import Rows from '../../models/Rows.svelte';
  import RowsDialog from '../../models/RowsDialog.svelte';
  import type { Behind } from '../../models/row-opening.ts';
  import { isOfPosts } from '../../models/row-opening.ts';
  import SelectGroups from '../../models/SelectGroups.svelte';

  type Profile = Record<string, number>;
  let { run }: { run: Run } = $props();

  const MOST_BARS = 30;
  const areClusters = $derived(hasRows(run, 'clusters'));
  let chosenMean = $state('');
  let chosenCentre = $state(0);
  let behind: Behind | null = $state.raw(null);

  function groupOf({ cluster }: Profile) {
    const [name, colour] = [String(cluster), categoryColour(cluster)];
    return { run, group: cluster, label: `Cluster ${cluster}`, name, colour };
  }

  function panel(rows: Profile[], column: string, label: string) {
    const bars = rows.slice(0, MOST_BARS).map((row) => {
      const key = areClusters ? row.cluster : row.actual;
      const name = `${areClusters ? 'Cluster' : 'Actual'} ${key}`;
      return {
        key,
        name,
        value: row[column],
        colour: areClusters ? categoryColour(key) : undefined,
      };
    });
    return {
      height: Math.max(200, barsHeight(bars.length)),
      draw: barChart(bars, label),
      table: () => tableFromRows(rows),
      onpick: ({ key, name }: (typeof bars)[number]) => {
        behind = {
          title: name,
          table: 'predictions',
          only: { [areClusters ? 'predicted' : 'actual']: key },
        };
      },
    };
  }
</script>

<Rows {run} table={areClusters ? 'clusters' : 'groups'}>
  {#snippet children(rows: Profile[])}
    {@const means = Object.keys(rows[0]).flatMap((name) => /^mean_(.+)/s.exec(name)?.[1] ?? [])}
    {@const mean = means.includes(chosenMean) ? chosenMean : means.at(-1)}
    {#if areClusters}
      <ChartPanel
        title="Cluster sizes"
        name="cluster sizes"
        {...panel(rows, 'size', 'Rows')}
        footer={isOfPosts(run) ? choices : undefined}
      />
      {#snippet choices()}<SelectGroups groups={rows.slice(0, MOST_BARS).map(groupOf)} />{/snippet}
    {/if}
    {#if mean}
      <ChartPanel
        title={areClusters ? 'Cluster profiles' : 'Means by target'}
        name="profiles"
        {...panel(rows, `mean_${mean}`, `Mean ${mean}`)}
      >
        {#snippet controls()}
          <Picker
            label="Column"
            choices={means}
            value={mean}
            onchange={(name) => (chosenMean = name)}
          />
        {/snippet}
      </ChartPanel>
    {/if}
  {/snippet}
</Rows>
<Rows {run} table="centres">
  {#snippet children(rows: { cluster: number; feature: string; value: number }[])}
    {@const names = distinct(rows, ({ cluster }) => cluster).map((cluster) => `Cluster ${cluster}`)}
    {@const bars = rows
      .filter(({ cluster }) => cluster === chosenCentre)
      .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
      .slice(0, 15)
      .map(({ feature, value }) => ({
        name: feature,
        value,
        colour: categoryColour(chosenCentre),
      }))}
    {#if rows.length > names.length}
      <ChartPanel
        title="Centres"
        name="centres"
        height={barsHeight(Math.max(8, bars.length))}
        draw={barChart(bars, 'Value at the centre')}
        table={() => tableFromRows(rows)}
      >
        {#snippet controls()}
          <Picker
            label="Cluster"
            choices={names}
            value="Cluster {chosenCentre}"
            onchange={(name) => (chosenCentre = Number(name.split(' ')[1]))}
          />
        {/snippet}
      </ChartPanel>
    {/if}
  {/snippet}
</Rows>
{#if behind}<RowsDialog {run} {behind} onclose={() => (behind = null)} />{/if}
