<script lang="ts">
  import type { Hashtag } from '../../../core/contract/network-view.ts';
  import type { Account, Post } from '../../../core/contract/workspace.ts';
  import { categoryColour } from '../../charts/colours.ts';
  import Facts from '../../components/Facts.svelte';
  import Section from '../../components/Section.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import AccountCard from '../../posts/AccountCard.svelte';
  import PostCard from '../../posts/PostCard.svelte';
  import { details } from '../../state/details.svelte.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { edgesAt } from '../model/network-data.ts';
  import { capitalised, MEASURES } from '../model/wording.ts';
  import Heading from './Heading.svelte';
  import NodeActions from './NodeActions.svelte';
  import NodeList from './NodeList.svelte';

  let { explorer, number: node }: { explorer: Explorer; number: number } = $props();

  const { data, words, look } = $derived(explorer);
  const id = $derived(data.ids[node]);
  // The ids of an edge list may well be those of accounts in the workspace.
  const kind = $derived(words.noun === 'node' ? 'account' : words.noun);
  const found = new Query<Account | Hashtag | Post | null>((signal) =>
    engine.request(`${kind}.get`, { id }, signal),
  );
  const community = $derived(data.measures.community[node]);
  const measured = $derived([
    ...(data.isDirected
      ? ['in_degree', 'in_weight', 'pagerank', 'out_degree', 'out_weight', 'betweenness']
      : ['degree', 'pagerank', 'betweenness']),
    ...['triangles', 'clustering', 'core'],
  ]);
  const [outgoing, incoming] = $derived(
    (['outgoing', 'incoming'] as const).map((way) =>
      edgesAt(data[way], node).map((edge) => ({
        edge,
        node: data.graph[way === 'outgoing' ? 'targets' : 'sources'][edge],
        count: data.graph.weights[edge],
      })),
    ),
  );
</script>

<Heading {explorer} title={capitalised(words.noun)}>
  {#if found.value && 'handle' in found.value}
    <AccountCard account={found.value} />
  {:else if found.value && 'text' in found.value}
    <PostCard post={found.value} />
  {:else}
    <h3 class="clipped"><bdi>{data.labels[node]}</bdi></h3>
  {/if}
  {#if kind === 'post'}
    <button class="button" onclick={() => details.open('post', id)}>Read the thread</button>
  {/if}
  <Facts facts={measured.map((name) => [MEASURES[name], data.measures[name][node]])} />
  <button
    class="row link"
    onclick={() => explorer.select({ kind: 'community', number: community })}
  >
    <span class="swatch" style:background={categoryColour(community)}></span>
    <bdi class="clipped">{look.communityNames[community]}</bdi>
  </button>
  <NodeActions {explorer} {node} />
</Heading>
{#if data.isDirected}
  <NodeList {explorer} title={words.outgoing} entries={outgoing} />
  <NodeList {explorer} title={words.incoming} entries={incoming} />
{:else}
  <NodeList {explorer} title={words.outgoing} entries={[...outgoing, ...incoming]} />
{/if}
{#if found.value && 'topPosts' in found.value && found.value.topPosts.length > 0}
  <Section title="Top posts">
    {#snippet actions()}
      <button class="link small" onclick={() => details.open(kind, id)}>See all</button>
    {/snippet}
    {#each found.value.topPosts as post (post.id)}
      <PostCard {post} showAuthor={kind === 'hashtag'} />
    {/each}
  </Section>
{/if}
