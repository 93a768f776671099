<!-- @component The selected posts, a page at a time. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Chip } from '../../core/contract/chips.ts';
  import { READING_ORDERS } from '../../core/contract/overview.ts';
  import type { ReadingOrder } from '../../core/contract/overview.ts';
  import { formatCount } from '../../core/contract/words.ts';
  import IconButton from '../components/IconButton.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import PostCard from '../posts/PostCard.svelte';
  import { details } from '../state/details.svelte.ts';

  let { chips, order = $bindable() }: { chips: Chip[]; order: ReadingOrder } = $props();

  const PAGE = 30;
  const ORDERS = {
    newest: 'Newest',
    oldest: 'Oldest',
    likes: 'Most liked',
    retweets: 'Most retweeted',
  };

  let place = $derived({ chips, order, offset: 0 });
  const page = new Query(async (signal) => {
    const asked = { ...place, limit: PAGE };
    return { ...(await engine.request('explore.read', asked, signal)), offset: asked.offset };
  });
  const turn = (step: number) => (place = { ...place, offset: place.offset + step * PAGE });
</script>

<section class="fading" aria-label="Reader" aria-busy={page.loading}>
  <header class="row">
    <select class="input" aria-label="Order" bind:value={order}>
      {#each READING_ORDERS as value (value)}<option {value}>{ORDERS[value]}</option>{/each}
    </select>
    <span class="place soft small grow clipped">
      {#if page.value?.total}
        {@const { offset, posts } = page.value}
        {formatCount(offset + 1)}–{formatCount(offset + posts.length)}
      {/if}
    </span>
    <IconButton
      icon={ChevronLeft}
      label="Previous posts"
      disabled={place.offset === 0}
      onclick={() => turn(-1)}
    />
    <IconButton
      icon={ChevronRight}
      label="Next posts"
      disabled={place.offset + PAGE >= (page.value?.total ?? 0)}
      onclick={() => turn(1)}
    />
  </header>
  {#key page.value}
    <ul>
      {#each page.value?.posts ?? [] as post (post.id)}
        <li><PostCard {post} onopen={() => details.open('post', post.id)} /></li>
      {:else}
        {#if !page.loading}<li class="soft">{page.error?.message ?? 'No post to read.'}</li>{/if}
      {/each}
    </ul>
  {/key}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  header {
    gap: 0;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  .place {
    padding: 0 var(--space-1);
    text-align: right;
  }
  ul {
    overflow: hidden auto;
  }
  li {
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
</style>
