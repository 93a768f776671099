<!-- @component A few rows of text, each headed by its first cell. -->
<script lang="ts">
  interface Props {
    heads?: string[];
    /** Of the columns under `heads`, which are otherwise equal. */
    widths?: string[];
    rows: { cells: string[]; isQuiet?: boolean }[];
    /** Whether the values are numbers, and so line up on the right. */
    isNumeric?: boolean;
  }
  let { heads, widths, rows, isNumeric = false }: Props = $props();

  const MORE = 200;
  let count = $state(40);
</script>

<div>
  <table class:figures={isNumeric}>
    {#if heads}
      <thead class="small">
        <tr>
          {#each heads as head, at (at)}<th scope="col" style:width={widths?.[at]}>
              {head}
            </th>{/each}
        </tr>
      </thead>
    {/if}
    <tbody>
      {#each rows.slice(0, count) as { cells, isQuiet }, row (row)}
        <tr class:soft={isQuiet}>
          <th scope="row" class:soft={!heads}><bdi>{cells[0]}</bdi></th>
          {#each cells.slice(1) as cell, at (at)}<td><bdi>{cell}</bdi></td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if rows.length > count}
    <button class="link" onclick={() => (count += MORE)}>Show more of the {rows.length}</button>
  {/if}
</div>

<style>
  div {
    padding: 0 var(--space-4) var(--space-2);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: var(--space-1) 0;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  thead th {
    color: var(--ink-soft);
    font-weight: 500;
  }
  tr > :not(:first-child) {
    padding-left: var(--space-3);
  }
  .figures tr > :not(:first-child) {
    text-align: right;
  }
</style>
