<script lang="ts">
  import { keyMetrics, rankMetrics } from '../../core/contract/history/naming.ts';
  import { countOf } from '../../core/contract/words.ts';
  import Finding from '../components/Finding.svelte';
  import { localRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import type { HistoryModel } from './model.svelte.ts';

  let { model }: { model: HistoryModel } = $props();

  const runs = $derived(model.chosen);
  const metrics = $derived(
    new Set(runs.flatMap(({ analysis, metrics }) => rankMetrics(analysis, Object.keys(metrics)))),
  );
  // Different analyses share few metrics, so most of their cells are empty.
  const isMixed = $derived(runs.some(({ analysis }) => analysis !== runs[0].analysis));
  const table = $derived([
    { name: 'run', values: runs.map(({ id }) => id) },
    { name: 'analysis', values: runs.map(({ analysis }) => analysis) },
    ...(isMixed
      ? [{ name: 'outcome', values: runs.map((run) => keyMetrics(run.analysis, run.metrics)) }]
      : []),
    { name: 'selection', values: runs.map(({ selection }) => selection) },
    ...[...metrics].map((name) => ({ name, values: runs.map((run) => run.metrics[name] ?? null) })),
  ]);
</script>

<Finding
  headline="{countOf(runs.length, 'run')}, side by side"
  detail="Choose just two to see what changed between them."
  figures={[]}
/>
<TablePanel
  title="Metrics of the chosen runs"
  name="runs"
  source={localRows(table)}
  onopen={({ run }) => model.choose(Number(run), 'only')}
/>
