<!-- @component A grid's heat map and ranking, which fill as its models finish. -->
<script lang="ts">
  import { TUNING_METRICS } from '../../../core/contract/analyses/pipeline.ts';
  import type { PipelineParams } from '../../../core/contract/analyses/pipeline.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import Picker from '../../models/Picker.svelte';
  import { tableFromRows } from '../../models/result-rows.ts';
  import Message from '../../components/Message.svelte';
  import { localRows } from '../../table/row-source.ts';
  import TablePanel from '../../table/TablePanel.svelte';
  import { axisNames, heatMap, metricOfGrid, rankTrials, valueName } from './trials.ts';
  import type { Trial } from './trials.ts';

  let { params, trials }: { params: PipelineParams; trials: Trial[] } = $props();

  const { grid } = $derived(params);
  const names = $derived(axisNames(grid));
  const metric = $derived(metricOfGrid(params));
  const ranked = $derived(rankTrials(trials, metric));
  let across = $state(0);
  let chosenDown = $state(1);
  const down = $derived(
    grid.length === 1 ? -1 : chosenDown === across ? Number(across === 0) : chosenDown,
  );

  const table = $derived(
    tableFromRows(
      ranked.map(({ values, score, deviation, seconds }, at) => ({
        rank: at + 1,
        [metric]: score,
        ...Object.fromEntries(
          values.map((value, axis) => [
            names[axis],
            typeof value === 'number' ? value : valueName(value),
          ]),
        ),
        ...(params.tuning === 'folds' && { deviation: deviation ?? null }),
        seconds,
      })),
    ),
  );
  const note = $derived(
    `${TUNING_METRICS[metric].label}, on ${params.tuning === 'folds' ? `${params.folds} folds` : 'the validation rows'}` +
      `${grid.length > 2 ? ', at the best of the other settings' : ''}. The best is ringed.`,
  );
</script>

<ChartPanel
  title="Tuning"
  name="tuning"
  {note}
  height={down < 0 ? 200 : Math.max(200, 64 + 28 * grid[down].values.length)}
  draw={heatMap(ranked, grid, across, down)}
  table={() => table}
>
  {#snippet controls()}
    {#if grid.length > 2}
      <Picker
        label="Across"
        choices={names}
        value={names[across]}
        onchange={(name) => (across = names.indexOf(name))}
      />
      <Picker
        label="Down"
        choices={names}
        value={names[down]}
        onchange={(name) => (chosenDown = names.indexOf(name))}
      />
    {/if}
  {/snippet}
</ChartPanel>
<TablePanel title="Ranking" name="trials" source={ranked.length > 0 ? localRows(table) : null}>
  <Message title="No model has finished yet." />
</TablePanel>
