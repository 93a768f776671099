<script lang="ts" module>
  export interface Group {
    group: number;
    name: string;
    size: number;
    count: number;
  }
</script>

<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import PickList from '../../components/PickList.svelte';
  import { barsHeight } from '../../models/bar-chart.ts';
  import { tableFromRows } from '../../models/result-rows.ts';
  import ResultTables from '../../models/ResultTables.svelte';
  import Rows from '../../models/Rows.svelte';
  import SelectButton from '../../models/SelectButton.svelte';
  import { details } from '../../state/details.svelte.ts';
  import Evidence from './Evidence.svelte';
  import { membersOf, MOST_MEMBERS, nameOf, timelineChart } from './timeline-chart.ts';
  import type { Act, Pair } from './timeline-chart.ts';

  let { run, groups }: { run: Run; groups: Group[] } = $props();

  const MOST = { pairs: 200, acts: 5000 };
  let chosen = $state(0);
  let pair: Pair | null = $state.raw(null);
  const only = $derived({ group: groups[chosen].group });
</script>

<PanelGrid>
  <PickList
    title="Groups, by their evidence"
    items={groups.map(({ name, size, count }) => ({
      name,
      value: `${countOf(size, 'account')}, ${count}×`,
    }))}
    {chosen}
    onpick={(at) => (chosen = at)}
  />
  <Rows {run} table="pairs" {only} sort={{ column: 'count', descending: true }} most={MOST.pairs}>
    {#snippet children(pairs: Pair[])}
      <PickList
        title="Its pairs"
        items={pairs.map(({ a, b, a_handle, b_handle, count }) => ({
          name: `${nameOf(a, a_handle)} and ${nameOf(b, b_handle)}`,
          value: `${count}×`,
        }))}
        onpick={(at) => (pair = pairs[at])}
      />
    {/snippet}
  </Rows>
  <Rows {run} table="acts" {only} most={MOST.acts}>
    {#snippet children(acts: Act[])}
      {@const isPart = groups[chosen].size > MOST_MEMBERS || acts.length === MOST.acts}
      <div class="wide">
        <ChartPanel
          title="Its joint acts"
          name="joint acts"
          note="A line joins the acts on one thing.{isPart
            ? ' Only the busiest accounts and the first acts are drawn.'
            : ''}"
          height={barsHeight(membersOf(acts).length) + 16}
          draw={timelineChart(acts)}
          table={() => tableFromRows(acts)}
          onpick={({ post_id }: Act) => details.open('post', post_id)}
        >
          {#snippet controls()}
            <SelectButton
              class="quiet"
              posts={{ run, ...only, label: `Group: ${groups[chosen].name}` }}
            />
          {/snippet}
        </ChartPanel>
      </div>
    {/snippet}
  </Rows>
  <ResultTables {run} preferred={['pairs']} />
</PanelGrid>
{#if pair}<Evidence {run} {pair} onclose={() => (pair = null)} />{/if}
