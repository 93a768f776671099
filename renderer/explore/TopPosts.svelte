<script lang="ts">
  import type { OverviewParams } from '../../core/contract/analyses/overview.ts';
  import type { Overview } from '../../core/contract/overview.ts';
  import { topPostsTable } from '../../core/ml/overview/tables.ts';
  import Tabs from '../components/Tabs.svelte';
  import { details } from '../state/details.svelte.ts';
  import { localRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';

  interface Props {
    posts: Overview['topPosts'];
    by: OverviewParams['rankPostsBy'];
  }
  let { posts, by = $bindable() }: Props = $props();

  const RANKS = [
    { value: 'likes', label: 'Likes' },
    { value: 'retweets', label: 'Retweets' },
    { value: 'shares', label: 'Shares here' },
  ] as const;
  const STYLES = {
    author_handle: { width: 132 },
    text: { width: 300 },
    likes: { width: 80 },
    retweets: { width: 96 },
    shares: { width: 84 },
  };
</script>

<div style:height="{Math.min(400, Math.max(200, 92 + 30 * posts.length))}px">
  <TablePanel
    title="Top posts"
    name="top posts"
    source={localRows(topPostsTable(posts))}
    styles={STYLES}
    onopen={(row) => details.open('post', String(row.id))}
  >
    {#snippet heading()}
      <h2>Top posts by</h2>
      <span></span>
      <Tabs label="Top posts by" tabs={RANKS} bind:value={by} />
    {/snippet}
  </TablePanel>
</div>

<style>
  div {
    display: flex;
    flex: none;
  }
</style>
