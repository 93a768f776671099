<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { innerHeight } from 'svelte/reactivity/window';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import { coefficientsTable, convergenceTable } from '../../core/ml/likes/tables.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Finding from '../components/Finding.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { settled } from '../state/settled.svelte.ts';
  import { COEFFICIENT_LEGEND, coefficientChart } from './coefficient-chart.ts';
  import Comparison from './Comparison.svelte';
  import Contours from './Contours.svelte';
  import { costChart, costLegend } from './cost-chart.ts';
  import { thetaAt } from './curves.ts';
  import DraftScorer from './DraftScorer.svelte';
  import Examples from './Examples.svelte';
  import { findingOf } from './finding.ts';
  import type { LikesModel } from './model.svelte.ts';
  import type { PinnedRun } from './pins.ts';
  import Player from './Player.svelte';
  import { Replay } from './replay.svelte.ts';
  import SettingsMap from './SettingsMap.svelte';
  import Tables from './Tables.svelte';

  let { model, fit, pins }: { model: LikesModel; fit: LikesFit; pins: PinnedRun[] } = $props();

  const replay = new Replay(() => fit);
  // The cost curves follow a slider at once. The other panels wait for it to pause.
  const resting = settled(() => fit, 100);
  const calm = $derived(resting.current);
  const step = $derived(calm === fit ? replay.step : calm.descent.iterations);
  const theta = $derived(thetaAt(calm, step));
  const count = $derived(calm.problem.features.length);
  const isComparing = $derived(model.isComparing && model.scope.current.where !== null);
</script>

<Finding {...findingOf(fit)} />
{#snippet warnings()}<Warnings warnings={model.warnings} onfix={model.set} />{/snippet}
{#if isComparing}
  {@render warnings()}
  {#if !model.prepared.loading}<Comparison {model} problem={fit.problem} />{/if}
{/if}
<div class="panels">
  <div class="stack first">
    <ChartPanel
      title="Cost as the descent runs"
      name="convergence"
      height={Math.min(420, Math.max(216, 0.3 * (innerHeight.current ?? 0)))}
      legend={costLegend(fit, pins)}
      draw={costChart(fit, pins, replay.step)}
      table={() => convergenceTable(fit)}
    >
      {#snippet controls()}
        <button class="button quiet" disabled={model.isPinned} onclick={() => model.pin()}>
          <Pin size={14} /> Pin this run
        </button>
      {/snippet}
      {#snippet footer()}<Player {replay} />{/snippet}
    </ChartPanel>
    {#if !isComparing}{@render warnings()}{/if}
  </div>
  {#if count > 0}
    <ChartPanel
      title="Coefficients"
      name="coefficients"
      height={48 + 18 * count}
      legend={COEFFICIENT_LEGEND}
      draw={coefficientChart(calm, theta)}
      table={() => coefficientsTable(calm)}
    />
    <Contours fit={calm} {step} {theta} />
  {/if}
  <div class="wide"><SettingsMap fit={calm} start={model.params.start} onpick={model.set} /></div>
  <Examples fit={calm} />
  <div class="wide"><DraftScorer fit={calm} /></div>
  <div class="wide tables">
    <Tables fit={calm} params={model.params} scope={model.scope.current} />
  </div>
</div>

<style>
  .panels {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
  .first,
  .wide {
    display: flex;
    grid-column: span 2;
  }
  .tables {
    height: 400px;
  }
  @container (width < 640px) {
    .panels > :global(*) {
      grid-column: span 2;
    }
  }
  @container (width >= 1500px) {
    .panels {
      grid-template-columns: repeat(4, minmax(0, 1fr));
      grid-template-rows: minmax(480px, auto);
    }
  }
</style>
