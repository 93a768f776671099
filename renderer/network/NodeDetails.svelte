<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Facts from '../components/Facts.svelte';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import AccountCard from '../posts/AccountCard.svelte';
  import PostCard from '../posts/PostCard.svelte';
  import { details } from '../state/details.svelte.ts';
  import type { Explorer } from './explorer.svelte.ts';

  let { explorer, node }: { explorer: Explorer; node: number } = $props();

  const data = $derived(explorer.data);
  const id = $derived(data.ids[node]);
  const account = new Query((signal) => engine.request('account.get', { id }, signal));
</script>

<Section title="Account">
  {#snippet actions()}
    <IconButton icon={X} label="Clear the selection" onclick={() => (explorer.selected = null)} />
  {/snippet}
  {#if account.value}<AccountCard account={account.value} />{:else}<h3>{data.labels[node]}</h3>{/if}
  <Facts
    facts={[
      ['In-degree', data.inDegree[node]],
      ['Out-degree', data.outDegree[node]],
      ['Triangles', data.triangles[node]],
      ['Community', data.community[node]],
    ]}
  />
</Section>
{#if account.value?.topPosts.length}
  <Section title="Top posts">
    {#snippet actions()}
      <button class="link small" onclick={() => details.open('account', id)}>See all</button>
    {/snippet}
    {#each account.value.topPosts as post (post.id)}<PostCard {post} showAuthor={false} />{/each}
  </Section>
{/if}
