<script lang="ts">
  import { details } from '../state/details.svelte.ts';
  import type { ColumnStyles } from '../table/columns.ts';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';

  let { authorId }: { authorId?: string } = $props();

  const source = $derived(engineRows({ kind: 'posts', ...(authorId && { authorId }) }));
  const styles: ColumnStyles = {
    author_handle: { width: 136 },
    text: { width: 360 },
    likes: {},
    retweets: {},
    kind: {},
    created_at: {},
  };
</script>

<TablePanel
  title="Posts"
  name="posts"
  {source}
  {styles}
  onopen={(row) => details.open('post', String(row.id))}
/>
