<script lang="ts">
  import type { Run } from '../../core/contract/requests.ts';
  import { countOf } from '../../core/contract/words.ts';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import { resultTable } from './result-rows.ts';
  import { openerOf, RESULT_STYLES } from './row-opening.ts';

  interface Props {
    run: Run;
    /** It opens on the first of these that has rows. */
    preferred: string[];
    /** Columns to show first. */
    leading?: string[];
  }
  let { run, preferred, leading = [] }: Props = $props();

  const names = $derived(Object.keys(run.tables).filter((name) => run.tables[name] > 0));
  let name = $derived(preferred.find((one) => names.includes(one)) ?? names[0]);
</script>

{#if names.length > 0}
  <div class="wide">
    <TablePanel
      title="Tables"
      {name}
      source={engineRows(resultTable(run, name))}
      styles={{
        ...Object.fromEntries((name === 'output' ? leading : []).map((column) => [column, {}])),
        ...RESULT_STYLES,
        text: { width: 400 },
      }}
      onopen={openerOf(run, name)}
    >
      {#snippet heading()}
        <select class="input" aria-label="Table shown" bind:value={name}>
          {#each names as one (one)}
            <option value={one}>{one} · {countOf(run.tables[one], 'row')}</option>
          {/each}
        </select>
      {/snippet}
    </TablePanel>
  </div>
{/if}

<style>
  div {
    height: 400px;
  }
</style>
