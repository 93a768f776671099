<script lang="ts">
  import type { Snippet } from 'svelte';
  import { details } from '../state/details.svelte.ts';
  import type { RowSource } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import { POST_STYLES } from './post-columns.ts';

  let { source, heading }: { source: RowSource; heading?: Snippet } = $props();
</script>

<TablePanel
  title="Posts"
  name="posts"
  styles={POST_STYLES}
  {source}
  {heading}
  onopen={(row) => details.open('post', String(row.id))}
/>
