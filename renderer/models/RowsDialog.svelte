<!-- @component The rows of a result behind a cell, bar or point. -->
<script lang="ts">
  import type { Run } from '../../core/contract/requests.ts';
  import ReadingDialog from '../components/ReadingDialog.svelte';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import { resultTable } from './result-rows.ts';
  import { openerOf, RESULT_STYLES } from './row-opening.ts';
  import type { Behind } from './row-opening.ts';

  let { run, behind, onclose }: { run: Run; behind: Behind; onclose: () => void } = $props();

  const { title, table, only } = $derived(behind);
</script>

<ReadingDialog {title} width={1000} {onclose}>
  <div>
    <TablePanel
      title="Rows"
      name={table}
      source={engineRows(resultTable(run, table, only))}
      styles={RESULT_STYLES}
      onopen={openerOf(run, table)}
    />
  </div>
</ReadingDialog>

<style>
  div {
    display: flex;
    height: 520px;
    min-height: 0;
  }
</style>
