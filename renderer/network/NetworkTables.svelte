<!-- @component Tables that follow the filters and the selection, and that select in turn. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Tabs from '../components/Tabs.svelte';
  import type { Row } from '../table/DataTable.svelte';
  import TablePanel from '../table/TablePanel.svelte';
  import type { Explorer } from './model/explorer.svelte.ts';
  import { edgesAt } from './model/network-data.ts';
  import { communityRows, edgeRows, nodeRows } from './model/table-rows.ts';
  import { capitalised } from './model/wording.ts';

  let { explorer, onvisit }: { explorer: Explorer; onvisit: () => void } = $props();

  const { data, words, selected, scope } = $derived(explorer);
  const TABLES = {
    node: {
      name: 'nodes',
      rows: nodeRows,
      sortedBy: 'in_degree',
    },
    edge: { name: 'edges', rows: edgeRows, sortedBy: 'weight' },
    community: { name: 'communities', rows: communityRows, sortedBy: 'size' },
  };
  const STYLES = { label: {}, source_label: {}, target_label: {}, name: {}, weight: {} };
  const tabs = $derived([
    { value: 'node', label: `${capitalised(words.noun)}s` },
    { value: 'edge', label: 'Edges' },
    { value: 'community', label: 'Communities' },
  ] as const);
  let kind: keyof typeof TABLES = $state('node');

  const table = $derived(TABLES[kind]);
  const source = $derived(table.rows(explorer));
  const firstSort = $derived({ column: table.sortedBy, descending: true });

  function numberOf(row: Row): number | undefined {
    if (kind === 'community') return Number(row.community);
    const node = data.nodeOf.get(String(kind === 'node' ? row.id : row.source));
    if (kind === 'node' || node === undefined) return node;
    const isTarget = (edge: number) => data.ids[data.graph.targets[edge]] === String(row.target);
    return edgesAt(data.outgoing, node).find(isTarget);
  }

  function onselect(row: Row) {
    const number = numberOf(row);
    if (number !== undefined) explorer.select({ kind, number });
  }

  function onopen(row: Row) {
    const number = numberOf(row);
    if (number !== undefined) explorer.visit(kind, number);
    onvisit();
  }
</script>

<TablePanel
  title="Tables"
  name={table.name}
  styles={STYLES}
  marked={selected?.kind === kind ? selected.number : null}
  {source}
  {firstSort}
  {onselect}
  {onopen}
>
  {#snippet heading()}
    <Tabs label="Table" {tabs} bind:value={kind} />
    {#if kind === 'edge' && scope !== null}
      <button class="chip" aria-label="Show all edges" onclick={() => (explorer.scope = null)}>
        <span class="clipped">Of <bdi>{data.labels[scope]}</bdi></span><X size={12} />
      </button>
    {/if}
  {/snippet}
</TablePanel>
