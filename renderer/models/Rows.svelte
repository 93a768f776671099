<!-- @component Reads a table of a result for the panels inside it. An empty table shows nothing. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { Run } from '../../core/contract/requests.ts';
  import Failure from '../components/Failure.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { readRows } from './result-rows.ts';
  import type { Reading } from './result-rows.ts';

  interface Props extends Reading {
    run: Run;
    table: string;
    children: Snippet<[Row[]]>;
  }
  let { run, table, only, sort, most, children }: Props = $props();

  const rows = new Query((signal) => readRows<Row>(run, table, signal, { only, sort, most }));
</script>

{#if rows.error}
  <Failure error={rows.error} retry={rows.retry} />
{:else if rows.value?.length}
  {@render children(rows.value)}
{/if}
