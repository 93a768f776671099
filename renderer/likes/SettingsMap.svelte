<script lang="ts">
  import type { LikesParams } from '../../core/contract/analyses/likes.ts';
  import { tableOf } from '../../core/contract/table.ts';
  import { startingPoint } from '../../core/ml/likes/fit.ts';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import type { LikesProblem } from '../../core/ml/likes/problem.ts';
  import type { Outcome } from '../../core/ml/linear/settings-map.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Panel from '../components/Panel.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { MAP_LEGEND, mapChart } from './map-chart.ts';
  import { MAP_ALPHAS, mapSigmas } from './settings-grid.ts';
  import type { MapOrder } from './settings-grid.ts';

  interface Props {
    fit: LikesFit;
    start: LikesParams['start'];
    onpick: (settings: { alpha: number; sigma: number }) => void;
  }
  let { fit, start, onpick }: Props = $props();

  const TITLE = 'Alpha × sigma';
  const SHOWS = [
    { value: 'steps', label: 'Steps' },
    { value: 'cost', label: 'Final cost' },
  ] as const;
  let shows: 'steps' | 'cost' = $state('steps');

  // Apart, so that moving alpha or sigma does not redo the map.
  const problem = $derived(fit.problem);
  const maxIterations = $derived(fit.settings.maxIterations);
  const from = $derived(start);

  const map = new Query<{ problem: LikesProblem; outcomes: Outcome[] }>((signal) => {
    const posed = problem;
    const worker = new Worker(new URL('./settings-map.worker.ts', import.meta.url), {
      type: 'module',
    });
    signal.addEventListener('abort', () => worker.terminate());
    worker.postMessage({
      train: posed.train,
      start: startingPoint(posed, from),
      alphas: MAP_ALPHAS,
      sigmas: mapSigmas(posed),
      maxIterations,
    } satisfies MapOrder);
    return new Promise((resolve, reject) => {
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.onmessage = ({ data }: MessageEvent<Outcome[]>) => {
        worker.terminate();
        resolve({ problem: posed, outcomes: data });
      };
    });
  });

  const tableFrom = (outcomes: Outcome[]) =>
    tableOf({
      alpha: outcomes.map(({ alpha }) => alpha),
      sigma: outcomes.map(({ sigma }) => sigma),
      stop: outcomes.map(({ stop }) => stop),
      iterations: outcomes.map(({ iterations }) => iterations),
      train_cost: outcomes.map(({ cost }) => cost),
    });
</script>

{#if map.value}
  {@const { outcomes } = map.value}
  <ChartPanel
    title={TITLE}
    name="alpha by sigma"
    note="Where the descent ends for each pair of settings. Click a cell to take them."
    height={280}
    legend={MAP_LEGEND}
    draw={mapChart(map.value.problem, outcomes, fit.settings, shows)}
    table={() => tableFrom(outcomes)}
    onpick={({ alpha, sigma }: Outcome) => onpick({ alpha, sigma })}
  >
    {#snippet controls()}<Tabs
        label="Number in each cell"
        tabs={SHOWS}
        bind:value={shows}
      />{/snippet}
  </ChartPanel>
{:else}
  <Panel title={TITLE}>
    {#if map.error}
      <Failure error={map.error} retry={map.retry} />
    {:else}
      <Loading label="Trying each pair" />
    {/if}
  </Panel>
{/if}
