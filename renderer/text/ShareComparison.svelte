<!-- @component How labels or topics fall in the selection and outside it, by one run over all posts. -->
<script lang="ts">
  import type { Recipe } from '../../core/contract/analysis.ts';
  import type { Chip } from '../../core/contract/chips.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Message from '../components/Message.svelte';
  import Panel from '../components/Panel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import ComparisonWaiting from '../models/ComparisonWaiting.svelte';
  import { readRows, tableFromRows } from '../models/result-rows.ts';
  import { ALL_POSTS, runUnder } from '../models/scope.svelte.ts';
  import SideBySide from '../models/SideBySide.svelte';
  import { SIDES_LEGEND } from '../models/sides.ts';
  import { sharesChart, sharesOf, verdictOf } from './shares.ts';

  let { recipe, chips, caveat }: { recipe: Recipe; chips: Chip[]; caveat: string } = $props();

  const shares = new Query(async (signal) => {
    const selected = chips;
    const run = await runUnder(ALL_POSTS, recipe, signal);
    const counts = await engine.request('groups.compare', { run: run.id, chips: selected }, signal);
    const topics = await readRows<{ name: string }>(run, 'topics', signal);
    return sharesOf(counts, (group) => (typeof group === 'number' ? topics[group].name : group));
  });
</script>

{#if !shares.value || shares.loading}
  <ComparisonWaiting error={shares.error} retry={shares.retry} />
{:else}
  {@const { totals, rows } = shares.value}
  <PanelGrid>
    {#if totals.selected === 0 || totals.others === 0}
      <Panel title="Compared with everyone else">
        <Message
          title="The selection has {totals.selected === 0 ? 'none' : 'all'} of the scored posts."
          hint="A comparison needs some on each side."
        />
      </Panel>
    {:else}
      <SideBySide {...verdictOf(shares.value)} {caveat} />
      <ChartPanel
        title="Shares, side by side"
        name="compared shares"
        height={52 + 28 * rows.length}
        legend={SIDES_LEGEND}
        draw={sharesChart(shares.value)}
        table={() => tableFromRows(rows)}
      />
    {/if}
  </PanelGrid>
{/if}
