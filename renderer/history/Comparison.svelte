<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { compareRuns } from '../../core/contract/history/comparison.ts';
  import {
    capitalised,
    metricPair,
    metricText,
    metricWords,
  } from '../../core/contract/history/naming.ts';
  import type { MetricChange } from '../../core/contract/history/outcomes.ts';
  import Failure from '../components/Failure.svelte';
  import Finding from '../components/Finding.svelte';
  import Loading from '../components/Loading.svelte';
  import Panel from '../components/Panel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import TableExport from '../export/TableExport.svelte';
  import { localRows } from '../table/row-source.ts';
  import PlainTable from './PlainTable.svelte';

  let { earlier, later }: { earlier: number; later: number } = $props();

  let isSwapped = $state(false);
  const pair = new Query((signal) =>
    Promise.all([earlier, later].map((id) => engine.request('history.get', { id }, signal))),
  );
  const runs = $derived.by(() => {
    const found = pair.value?.map(({ run }) => run);
    return isSwapped ? found?.reverse() : found;
  });

  const exported = (metrics: MetricChange[], [first, second]: string[]) =>
    localRows([
      { name: 'metric', values: metrics.map(({ name }) => name) },
      { name: first, values: metrics.map(({ before }) => before) },
      { name: second, values: metrics.map(({ after }) => after) },
    ]);

  function metricRow({ name, before, after, isSame }: MetricChange) {
    const step = before === null || after === null ? null : after - before;
    const moved = step === null ? '' : `${step > 0 ? '+' : '−'}${metricText(Math.abs(step))}`;
    const label = capitalised(metricWords(name));
    return {
      cells: [label, ...metricPair(before, after), isSame ? 'same' : moved],
      isQuiet: isSame,
    };
  }
</script>

{#if pair.error}
  <Failure error={pair.error} retry={pair.retry} />
{:else if runs}
  {@const { sentence, remarks, changes, metrics, tables, ...warned } = compareRuns(
    runs[0],
    runs[1],
  )}
  {@const heads = runs.map(({ id }) => `Run ${id}`)}
  {@const warnings = [warned.goneWarnings, warned.newWarnings].flatMap((list, at) =>
    list.map(({ message }) => ({ cells: [`Only in run ${runs[at].id}`, message] })),
  )}
  <div class="row">
    <span class="soft">From run {runs[0].id} to run {runs[1].id}</span>
    <button class="button quiet" onclick={() => (isSwapped = !isSwapped)}>
      <ArrowLeftRight size={14} /> Swap
    </button>
  </div>
  <div class="finding"><Finding headline={sentence} detail={remarks} figures={[]} /></div>
  <PanelGrid>
    {#if changes.length > 0}
      <div class="wide">
        <Panel title="What changed">
          <PlainTable
            heads={['Setting or input', ...heads]}
            rows={changes.map(({ label, before, after }) => ({ cells: [label, before, after] }))}
          />
        </Panel>
      </div>
    {/if}
    <div class="wide">
      <Panel title="What that did">
        {#snippet actions()}<TableExport
            name="compared metrics"
            rows={() => exported(metrics, heads)}
          />{/snippet}
        <PlainTable
          heads={['Metric', ...heads, 'Change']}
          rows={metrics.map(metricRow)}
          isNumeric
        />
      </Panel>
    </div>
    {#if warnings.length > 0}
      <div class="wide">
        <Panel title="Warnings that differ"><PlainTable rows={warnings} /></Panel>
      </div>
    {/if}
    {#if tables.length > 0}
      <div class="wide">
        <Panel title="Tables that differ">
          <PlainTable
            heads={['Table', ...runs.map(({ id }) => `Rows in run ${id}`)]}
            rows={tables.map(({ name, before, after }) => ({
              cells: [name, ...metricPair(before, after)],
            }))}
            isNumeric
          />
        </Panel>
      </div>
    {/if}
  </PanelGrid>
{:else}
  <Loading label="Reading the runs" />
{/if}

<style>
  .finding {
    overflow-wrap: anywhere;
  }
</style>
