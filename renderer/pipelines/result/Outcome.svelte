<!-- @component The result of a pipeline. Each panel shows itself if the model has its table. -->
<script lang="ts">
  import Workflow from '@lucide/svelte/icons/workflow';
  import type { PipelineParams } from '../../../core/contract/analyses/pipeline.ts';
  import { resolveStage } from '../../../core/ml/pipeline/registry.ts';
  import { columnsAdded } from '../../../core/ml/pipeline/wiring.ts';
  import Finding from '../../components/Finding.svelte';
  import Message from '../../components/Message.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import Classes from '../../models/Classes.svelte';
  import { metricOf } from '../../models/figures.ts';
  import LossCurve from '../../models/LossCurve.svelte';
  import type { Loss } from '../../models/LossCurve.svelte';
  import { hasRows } from '../../models/result-rows.ts';
  import ResultTables from '../../models/ResultTables.svelte';
  import Rows from '../../models/Rows.svelte';
  import RunState from '../../models/RunState.svelte';
  import type { Row } from '../../table/DataTable.svelte';
  import type { Draft } from '../draft.svelte.ts';
  import Components from './Components.svelte';
  import { findingOf } from './finding.ts';
  import Profiles from './Profiles.svelte';
  import Residuals from './Residuals.svelte';
  import { trialsIn } from './trials.ts';
  import Tuning from './Tuning.svelte';
  import Weights from './Weights.svelte';

  let { draft }: { draft: Draft } = $props();

  const { live } = $derived(draft);
  const isPipeline = $derived(live.recipe?.analysis === 'pipeline');
  const asked = $derived(isPipeline ? (live.recipe?.params as PipelineParams) : null);
  const added = $derived(
    (asked?.stages ?? [])
      .flatMap((config) => columnsAdded(resolveStage(config)))
      .map(({ name }) => name)
      .reverse(),
  );
  const finished = $derived(live.events.filter((event) => event.kind === 'trial'));
</script>

{#snippet tuning()}
  {#if asked}<PanelGrid><Tuning params={asked} trials={finished} /></PanelGrid>{/if}
{/snippet}

<RunState
  {live}
  doing={asked?.grid.length ? 'Tuning' : isPipeline ? 'Fitting' : 'Scoring'}
  meanwhile={asked?.grid.length ? tuning : undefined}
>
  {#snippet idle()}
    <Message
      icon={Workflow}
      title="Nothing has run yet."
      hint="Put some stages together, and click Run."
    />
  {/snippet}
  {#snippet children(run)}
    <Finding {...findingOf(run)} />
    <Warnings warnings={run.warnings} onfix={isPipeline ? draft.run : undefined} />
    <PanelGrid>
      <Rows {run} table="trials">
        {#snippet children(rows: Row[])}
          {@const params = run.params as PipelineParams}
          <Tuning {params} trials={trialsIn(rows, params)} />
        {/snippet}
      </Rows>
      <Classes {run} />
      {#if metricOf(run.metrics, 'rmse') !== null}<Residuals {run} />{/if}
      <Profiles {run} />
      <Components {run} />
      {#if hasRows(run, 'coefficients') || hasRows(run, 'importance')}<Weights {run} />{/if}
      <Rows {run} table="loss">
        {#snippet children(losses: Loss[])}<LossCurve {losses} />{/snippet}
      </Rows>
      <ResultTables
        {run}
        leading={added}
        preferred={['clusters', 'topic_words', 'predictions', 'output']}
      />
    </PanelGrid>
  {/snippet}
</RunState>
