<!-- @component The rows of a result behind a cell, bar or point. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Run } from '../../core/contract/requests.ts';
  import Dialog from '../components/Dialog.svelte';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import { resultTable } from './result-rows.ts';
  import { openerOf, RESULT_STYLES } from './row-opening.ts';
  import type { Behind } from './row-opening.ts';

  let { run, behind, onclose }: { run: Run; behind: Behind; onclose: () => void } = $props();

  const { title, table, only } = $derived(behind);
</script>

<Dialog label={title} width={1000} {onclose}>
  <header class="row">
    <h2 class="grow clipped"><bdi>{title}</bdi></h2>
    <button class="button quiet icon" aria-label="Close" onclick={onclose}><X size={16} /></button>
  </header>
  <div>
    <TablePanel
      title="Rows"
      name={table}
      source={engineRows(resultTable(run, table, only))}
      styles={RESULT_STYLES}
      onopen={openerOf(run, table)}
    />
  </div>
</Dialog>

<style>
  header {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  }
  div {
    display: flex;
    height: 520px;
    min-height: 0;
    padding: 0 var(--space-4) var(--space-4);
  }
</style>
