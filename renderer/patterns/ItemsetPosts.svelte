<script lang="ts">
  import { patternsSpec } from '../../core/contract/analyses/patterns.ts';
  import type { PatternsParams } from '../../core/contract/analyses/patterns.ts';
  import { countOf, listOf } from '../../core/contract/words.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import ReadingDialog from '../components/ReadingDialog.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import PostCard from '../posts/PostCard.svelte';

  interface Props {
    items: string[];
    params: PatternsParams;
    where: string | null;
    onclose: () => void;
  }
  let { items, params, where, onclose }: Props = $props();

  const found = new Query((signal) =>
    engine.request(
      'patterns.posts',
      { recipe: { analysis: patternsSpec.name, params, where }, items },
      signal,
    ),
  );
</script>

<ReadingDialog title={listOf(items)} width={640} {onclose}>
  {#if found.error}
    <Failure error={found.error} retry={found.retry} />
  {:else if !found.value}
    <Loading label="Finding the posts" />
  {:else}
    {@const { total, posts } = found.value}
    <p class="soft">
      {posts.length < total ? `The latest ${posts.length} of ` : ''}{countOf(total, 'post')}
    </p>
    {#each posts as post (post.id)}<PostCard {post} />{/each}
  {/if}
</ReadingDialog>
