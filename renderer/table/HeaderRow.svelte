<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Sort } from '../../core/contract/requests.ts';
  import type { ShownColumn } from './columns.ts';

  let {
    columns,
    sort,
    onsort,
  }: { columns: ShownColumn[]; sort: Sort; onsort: (sort: Sort) => void } = $props();

  /** Numbers start with the largest. A third click restores the table's own order. */
  function next({ name, isNumeric }: ShownColumn): Sort {
    if (sort?.column !== name) return { column: name, descending: isNumeric };
    return sort.descending === isNumeric ? { column: name, descending: !isNumeric } : null;
  }
</script>

<div role="row" aria-rowindex="1">
  {#each columns as column (column.index)}
    {@const order = sort?.column === column.name ? sort : null}
    {@const Arrow = order?.descending ? ArrowDown : ArrowUp}
    <div
      role="columnheader"
      aria-sort={order ? (order.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        class="row small"
        class:isNumeric={column.isNumeric}
        onclick={() => onsort(next(column))}
      >
        <span class="clipped">{column.name}</span>
        {#if order}<Arrow size={12} />{/if}
      </button>
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    position: sticky;
    z-index: 1;
    top: 0;
    display: grid;
    grid-template-columns: var(--columns);
    min-width: var(--least-width);
    height: var(--row-height);
    border-bottom: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  button {
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding: 0 var(--space-1) 0 var(--space-4);
    outline-offset: -2px;
    color: var(--ink-soft);
    font-weight: 500;
  }
  button:hover,
  [aria-sort] button {
    color: var(--ink);
  }
  .isNumeric {
    flex-direction: row-reverse;
    padding: 0 var(--space-4) 0 var(--space-1);
  }
</style>
