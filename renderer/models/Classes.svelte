<!-- @component The confusion matrix and the ROC curve of a classifier. -->
<script lang="ts">
  import type { Run } from '../../core/contract/requests.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Failure from '../components/Failure.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { confusionChart } from './confusion-chart.ts';
  import type { ConfusionCell } from './confusion-chart.ts';
  import { readRows, tableFromRows } from './result-rows.ts';
  import RocCurve from './RocCurve.svelte';
  import RowsDialog from './RowsDialog.svelte';
  import type { Behind } from './row-opening.ts';

  let { run }: { run: Run } = $props();

  const MOST_DRAWN = 10;
  let behind: Behind | null = $state.raw(null);

  const found = new Query(async (signal) => {
    const all = await readRows<{ label: string; rows: number }>(run, 'classes', signal);
    const largest = [...all].sort((a, b) => b.rows - a.rows);
    const labels = (all.length > MOST_DRAWN ? largest.slice(0, MOST_DRAWN) : all).map(
      ({ label }) => label,
    );
    const rows = await Promise.all(
      labels.map((actual) =>
        readRows<ConfusionCell>(run, 'confusion', signal, { only: { actual } }),
      ),
    );
    const cells = rows.flatMap((row, at) => {
      const drawn = row.filter(({ predicted }) => labels.includes(predicted ?? ''));
      const count = row.reduce((sum, cell) => sum + (drawn.includes(cell) ? 0 : cell.count), 0);
      return drawn.length < row.length
        ? [...drawn, { actual: labels[at], predicted: null, count }]
        : drawn;
    });
    const sizes = Object.fromEntries(all.map(({ label, rows }) => [label, rows]));
    const present = largest.filter(({ rows }) => rows > 0).map(({ label }) => label);
    return { labels, cells, sizes, present, count: all.length };
  });

  function open({ actual, predicted }: ConfusionCell) {
    const title =
      predicted === null ? `All of “${actual}”` : `“${actual}”, predicted as “${predicted}”`;
    const isHeldOut = Boolean(run.metrics.testRows);
    behind = {
      title,
      table: 'predictions',
      only: {
        actual,
        ...(predicted !== null && { predicted }),
        ...(isHeldOut && { split: 'test' }),
      },
    };
  }
</script>

{#if found.error}
  <Failure error={found.error} retry={found.retry} />
{:else if found.value?.cells.length}
  {@const { labels, cells, sizes, present, count } = found.value}
  <ChartPanel
    title="Confusion matrix"
    name="confusion"
    note={count > labels.length
      ? `The ${labels.length} largest of ${count} classes. Click a cell to read its rows.`
      : 'Click a cell to read its rows.'}
    height={labels.length > 6 ? 320 : 240}
    draw={confusionChart(cells, labels, sizes)}
    table={() => tableFromRows(cells)}
    onpick={open}
  />
  {#if present.length > 1}<RocCurve {run} labels={present} />{/if}
{/if}
{#if behind}<RowsDialog {run} {behind} onclose={() => (behind = null)} />{/if}
