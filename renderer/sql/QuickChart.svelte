<!-- @component Charts an answer in the way that suits its columns, until told otherwise. -->
<script lang="ts">
  import type { Answer } from '../../core/contract/requests/sql.ts';
  import type { Cell, Table } from '../../core/contract/table.ts';
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { engineRows } from '../table/row-source.ts';
  import { CHART_KINDS, kindsFor, placesOf, planChart, shapesOf } from './chart-plan.ts';
  import type { ChartPlan } from './chart-plan.ts';
  import { quickChart } from './quick-chart.ts';
  import type { QuickChart } from './quick-chart.ts';

  let { answer, title, name }: { answer: Answer; title: string; name: string } = $props();

  const PAGE = 1000;
  const MOST_ROWS = 10_000;

  const source = $derived(engineRows({ kind: 'answer', id: answer.id }));
  const head = new Query<Table>(async (signal) => {
    const [{ columns, rows: total }, from] = [answer, source];
    const rows: Cell[][] = [];
    for (let offset = 0; offset < Math.min(total, MOST_ROWS); offset += PAGE) {
      rows.push(...(await from.page(null, offset, PAGE, signal)).rows);
    }
    return columns.map((name, at) => ({ name, values: rows.map((row) => row[at]) }));
  });
  const table = $derived(head.value ?? []);
  const shapes = $derived(shapesOf(table));
  let plan = $derived(planChart(table));
  const chart = $derived(plan && quickChart(table, plan));

  const columnChoices = (places: number[]) => places.map((at) => [String(at), table[at].name]);
  function xChoices({ kind, x }: ChartPlan): string[][] {
    if (kind !== 'bars') return columnChoices(placesOf(shapes, 'number', 'time'));
    const pair = x.length > 1 ? [[x.join(), x.map((at) => table[at].name).join(' and ')]] : [];
    return [...pair, ...columnChoices([...table.keys()])];
  }

  function coverage({ rows, blank }: QuickChart): string | undefined {
    if (rows === answer.rows) return undefined;
    const share = `${formatCount(rows)} of ${countOf(answer.rows, 'row')}`;
    return blank > 0 ? `${share}, leaving out any without a value.` : `The first ${share}.`;
  }
</script>

{#snippet menu(label: string, choices: string[][], value: string, pick: (value: string) => void)}
  <select
    class="input"
    aria-label={label}
    {value}
    onchange={({ currentTarget }) => pick(currentTarget.value)}
  >
    {#each choices as [choice, text] (choice)}<option value={choice}>{text}</option>{/each}
  </select>
{/snippet}

{#if head.error}
  <Failure error={head.error} retry={head.retry} />
{:else if !head.value}
  <Loading label="Reading rows" />
{:else if !plan || !chart}
  <Message
    title="There are no numbers to chart."
    hint="Add a column of them, such as count(*) with GROUP BY."
  />
{:else}
  {@const now = plan}
  <div class="chart">
    <ChartPanel
      {title}
      {name}
      note={coverage(chart)}
      draw={chart.draw}
      height={now.kind === 'bars' ? 44 + 12 * chart.rows : 240}
      table={() => source}
      legend={chart.legend}
    >
      {#snippet controls()}
        {@render menu(
          'Kind of chart',
          kindsFor(shapes).map((kind) => [kind, CHART_KINDS[kind]]),
          now.kind,
          (kind) => (plan = planChart(table, kind as ChartPlan['kind'])),
        )}
        <span class="soft">of</span>
        {@render menu(
          'Values',
          columnChoices(placesOf(shapes, 'number')),
          String(now.y),
          (y) => (plan = { ...now, y: Number(y) }),
        )}
        {#if now.kind !== 'histogram'}
          <span class="soft">by</span>
          {@render menu(
            'Against',
            xChoices(now),
            now.x.join(),
            (x) => (plan = { ...now, x: x.split(',').map(Number) }),
          )}
        {/if}
      {/snippet}
    </ChartPanel>
  </div>
{/if}

<style>
  .chart {
    display: flex;
    flex: 1 0 auto;
  }
  select {
    max-width: 160px;
    height: 24px;
    padding-block: 0;
  }
</style>
