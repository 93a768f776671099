<script lang="ts">
  import Finding from '../components/Finding.svelte';
  import Panel from '../components/Panel.svelte';
  import Tabs from '../components/Tabs.svelte';
  import type { Row } from '../table/DataTable.svelte';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import Drawing from './Drawing.svelte';
  import type { Explorer } from './explorer.svelte.ts';
  import { findingOf } from './finding.ts';

  let { explorer }: { explorer: Explorer } = $props();

  const TABS = [
    { value: 'nodes', label: 'Accounts' },
    { value: 'edges', label: 'Edges' },
    { value: 'communities', label: 'Communities' },
  ] as const;
  const FIRST_SORTED = { nodes: 'in_degree', edges: 'weight', communities: 'size' };
  let table: keyof typeof FIRST_SORTED = $state('nodes');
  let drawing: HTMLElement;

  const source = $derived(engineRows({ kind: 'result', run: explorer.data.run.id, table }));
  const firstSort = $derived({ column: FIRST_SORTED[table], descending: true });

  function onopen(row: Row) {
    const node = explorer.data.nodeOf.get(String(row.id ?? row.source ?? row.top_id));
    if (node !== undefined) explorer.visit(node);
    drawing.scrollIntoView({ block: 'nearest' });
  }
</script>

<Finding {...findingOf(explorer)} />
<div class="drawing" bind:this={drawing}>
  <Panel title="Retweet graph, sized by in-degree"><Drawing {explorer} /></Panel>
</div>
<div class="table">
  <TablePanel title="Tables" name={table} {source} {firstSort} {onopen}>
    {#snippet heading()}<Tabs label="Table" tabs={TABS} bind:value={table} />{/snippet}
  </TablePanel>
</div>

<style>
  div {
    display: flex;
    flex: none;
  }
  .drawing {
    height: max(440px, 100% - 200px);
  }
  .table {
    height: 400px;
  }
</style>
