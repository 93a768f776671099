<!-- @component One press for CSV, and a menu for the other formats and for pseudonyms. -->
<script lang="ts">
  import type { Sort } from '../../core/contract/requests.ts';
  import ExportMenu from '../components/ExportMenu.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import ExportIcon from './ExportIcon.svelte';
  import { saveTable, tableExports } from './save-export.ts';
  import type { RowsToSave } from './save-export.ts';

  interface Props {
    /** Names the file. */
    name: string;
    /** `null` while there is nothing to export. */
    rows: RowsToSave | null;
    sort?: Sort;
    label?: string;
    help?: string;
  }
  let { name, rows, sort = null, label = 'Export CSV', help }: Props = $props();
</script>

<div>
  <button
    class="button quiet"
    disabled={!rows}
    onclick={() => rows && saveTable(name, 'csv', rows, sort)}
    {@attach help ? tooltip(help) : undefined}
  >
    <ExportIcon />
    {label}
  </button>
  <ExportMenu subject="options" choices={rows ? tableExports(name, rows, sort) : []} compact />
</div>

<style>
  div {
    display: flex;
    flex: none;
  }
  .button {
    padding-right: var(--space-1);
  }
</style>
