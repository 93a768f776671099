<script lang="ts">
  import { describeChips } from '../../core/contract/chips.ts';
  import { inputsRemark } from '../../core/contract/history/comparison.ts';
  import {
    capitalised,
    durationText,
    metricText,
    metricWords,
    rankMetrics,
  } from '../../core/contract/history/naming.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import type { Metrics } from '../../core/contract/result.ts';
  import { tableOf } from '../../core/contract/table.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Panel from '../components/Panel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Command from './Command.svelte';
  import TableExport from '../export/TableExport.svelte';
  import { localRows } from '../table/row-source.ts';
  import Inputs from './Inputs.svelte';
  import type { HistoryModel } from './model.svelte.ts';
  import PlainTable from './PlainTable.svelte';
  import RecipePanel from './RecipePanel.svelte';
  import RunActions from './RunActions.svelte';
  import StoredTables from './StoredTables.svelte';
  import { formatRunTime } from './times.ts';

  let { model, workspace, id }: { model: HistoryModel; workspace: Workspace; id: number } =
    $props();

  const stored = new Query((signal) =>
    model.revision > 0 ? engine.request('history.get', { id }, signal) : null,
  );
  const exported = (metrics: Metrics) =>
    localRows(tableOf({ metric: Object.keys(metrics), value: Object.values(metrics) }));
</script>

{#if stored.error}
  <Failure error={stored.error} retry={stored.retry} />
{:else if stored.value}
  {@const { run, inputsNow } = stored.value}
  {@const changed = inputsRemark(run.inputs, inputsNow)}
  {@const selected = run.where === null ? 'all posts' : describeChips(run.chips)}
  {@const metrics = rankMetrics(run.analysis, Object.keys(run.metrics)).map((name) => ({
    cells: [capitalised(metricWords(name)), metricText(run.metrics[name], 4)],
  }))}
  <header>
    <h1 class="clipped">{capitalised(run.analysis)} on <bdi>{selected}</bdi></h1>
    <p class="soft">
      Run {run.id} · {formatRunTime(run.ranAt, 'long')} · took {durationText(run.seconds)} · Roost
      {run.version}
    </p>
  </header>
  <RunActions {model} {run} path={workspace.file.path} />
  <Warnings
    warnings={[
      ...(changed && !model.reruns[run.id] ? [{ code: 'inputs-changed', message: changed }] : []),
      ...run.warnings,
    ]}
  />
  {#key run.id}
    <PanelGrid>
      <Panel title="Metrics">
        {#snippet actions()}<TableExport
            name="metrics"
            rows={() => exported(run.metrics)}
          />{/snippet}
        <PlainTable rows={metrics} isNumeric />
      </Panel>
      <RecipePanel {run} />
      <StoredTables {model} {run} />
      <div class="wide"><Inputs inputs={run.inputs} now={inputsNow} /></div>
      <div class="wide"><Command {run} path={workspace.file.path} /></div>
    </PanelGrid>
  {/key}
{:else}
  <Loading label="Reading the run" />
{/if}

<style>
  h1 {
    font-size: var(--text-lead);
    font-weight: 600;
    line-height: 28px;
    letter-spacing: -0.01em;
  }
</style>
