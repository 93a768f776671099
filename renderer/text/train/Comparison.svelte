<!-- @component The methods side by side, on the same rows. -->
<script lang="ts">
  import { sentimentSpec } from '../../../core/contract/analyses/sentiment.ts';
  import type { SentimentParams } from '../../../core/contract/analyses/sentiment.ts';
  import type { Run } from '../../../core/contract/requests.ts';
  import Panel from '../../components/Panel.svelte';
  import TableExport from '../../export/TableExport.svelte';
  import { figuresOf, metricOf } from '../../models/figures.ts';
  import { tableFromRows } from '../../models/result-rows.ts';
  import { localRows } from '../../table/row-source.ts';
  import type { TextStudy } from '../study.svelte.ts';

  let { study }: { study: TextStudy } = $props();

  const { compared, trained } = $derived(study);
  const names = $derived(
    (['accuracy', 'macroRecall', 'macroF1', 'auc'] as const).filter(
      (name) => metricOf(compared[0].metrics, name) !== null,
    ),
  );
  const methodOf = ({ params }: Run) => (params as SentimentParams).method;
  const labelOf = (run: Run) =>
    sentimentSpec.parameters.method.choices.find(({ value }) => value === methodOf(run))?.label;
  const isBest = ({ metrics }: Run, name: string) =>
    compared.every((other) => (other.metrics[name] ?? 0) <= (metrics[name] ?? 0));

  function comparison() {
    const rows = compared.map((run) => ({
      method: methodOf(run),
      ...run.metrics,
      seconds: run.seconds,
    }));
    return localRows(tableFromRows(rows));
  }
</script>

<div>
  <Panel title="The methods side by side">
    {#snippet actions()}
      <TableExport name="comparison" rows={comparison} />
    {/snippet}
    <table>
      <thead class="soft small">
        <tr>
          <th>Method</th>
          {#each figuresOf(compared[0].metrics, ...names) as { label } (label)}<th>
              {label}
            </th>{/each}
          <th>Seconds</th>
        </tr>
      </thead>
      <tbody>
        {#each compared as run (run.id)}
          <tr aria-current={trained.run?.id === run.id}>
            <th scope="row">
              <button
                class="link"
                disabled={trained.isRunning}
                onclick={() => study.show({ method: methodOf(run) })}
              >
                {labelOf(run)}
              </button>
            </th>
            {#each names as name (name)}
              <td class:best={isBest(run, name)}>{figuresOf(run.metrics, name).at(0)?.value}</td>
            {/each}
            <td>{run.seconds.toFixed(1)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Panel>
</div>

<style>
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 6px var(--space-4);
    border-top: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
  }
  td {
    font-variant-numeric: tabular-nums;
  }
  th:first-child {
    text-align: left;
  }
  .best {
    font-weight: 650;
  }
  [aria-current='true'] {
    background: var(--accent-wash);
  }
</style>
