<script lang="ts">
  import Failure from '../../components/Failure.svelte';
  import Section from '../../components/Section.svelte';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import PostCard from '../../posts/PostCard.svelte';
  import NodeName from '../controls/NodeName.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import Heading from './Heading.svelte';

  let { explorer, number: edge }: { explorer: Explorer; number: number } = $props();

  const PAGE = 10;
  const { data, words } = $derived(explorer);
  const first = $derived(data.acts?.offsets[edge] ?? 0);
  const total = $derived((data.acts?.offsets[edge + 1] ?? 0) - first);
  let skipped = $state(0);

  const posts = new Query((signal) => (total === 0 ? null : read(signal)));

  async function read(signal: AbortSignal) {
    const table = { kind: 'result', run: data.run.id, table: 'edge_posts' } as const;
    const range = { offset: first + skipped, limit: Math.min(PAGE, total - skipped) };
    const { columns, rows } = await engine.request(
      'table.page',
      { table, sort: null, ...range },
      signal,
    );
    const ids = rows.map((row) => String(row[columns.indexOf('post_id')]));
    const found = await Promise.all(ids.map((id) => engine.request('post.get', { id }, signal)));
    return found.filter((post) => post !== null);
  }
</script>

<Heading {explorer} title="Edge">
  {@render end(data.graph.sources[edge])}
  <p class="soft">{words.outgoing} ({explorer.describeWeight(edge)})</p>
  {@render end(data.graph.targets[edge])}
</Heading>
{#if total > 0}
  <Section title="Posts behind it">
    {#if posts.error}<Failure error={posts.error} retry={posts.retry} />{/if}
    {#each posts.value ?? [] as post (post.id)}<PostCard {post} />{/each}
    {#if total > PAGE}
      <div class="row">
        <button class="button" disabled={skipped === 0} onclick={() => (skipped -= PAGE)}>
          Earlier
        </button>
        <span class="soft small grow place">
          {skipped + 1}–{Math.min(total, skipped + PAGE)} of {total}
        </span>
        <button class="button" disabled={skipped + PAGE >= total} onclick={() => (skipped += PAGE)}>
          Later
        </button>
      </div>
    {/if}
  </Section>
{/if}

{#snippet end(node: number)}
  <button class="row link" onclick={() => explorer.visit('node', node)}>
    <NodeName {explorer} {node} />
  </button>
{/snippet}

<style>
  .place {
    text-align: center;
  }
</style>
