<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Sort } from '../../core/contract/requests.ts';
  import Panel from '../components/Panel.svelte';
  import TableExport from '../export/TableExport.svelte';
  import type { ColumnStyles } from './columns.ts';
  import DataTable from './DataTable.svelte';
  import type { Row } from './DataTable.svelte';
  import type { RowSource } from './row-source.ts';

  interface Props {
    title: string;
    /** Names the table, and the file it is saved as. */
    name: string;
    /** While it is `null`, `children` stands in for the table. */
    source: RowSource | null;
    styles?: ColumnStyles;
    firstSort?: Sort;
    onopen?: (row: Row) => void;
    onselect?: (row: Row) => void;
    marked?: number | null;
    heading?: Snippet;
    children?: Snippet;
  }
  let {
    title,
    name,
    source,
    styles = {},
    firstSort = null,
    onopen,
    onselect,
    marked,
    heading,
    children,
  }: Props = $props();

  let sorts: Record<string, Sort | undefined> = $state.raw({});
  const sort = $derived(sorts[name] === undefined ? firstSort : (sorts[name] ?? null));
</script>

<Panel {title} {heading}>
  {#snippet actions()}
    {#if onopen && !onselect}<span class="soft small clipped">
        Double-click a row to open it
      </span>{/if}
    <TableExport {name} {sort} rows={source && (() => source)} />
  {/snippet}
  {#if source}
    {#key name}
      <DataTable
        label={name}
        {source}
        {styles}
        {onopen}
        {onselect}
        {marked}
        bind:sort={() => sort, (next) => (sorts = { ...sorts, [name]: next })}
      />
    {/key}
  {:else}
    {@render children?.()}
  {/if}
</Panel>
