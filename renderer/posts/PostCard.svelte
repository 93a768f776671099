<script lang="ts">
  import Heart from '@lucide/svelte/icons/heart';
  import MessageCircle from '@lucide/svelte/icons/message-circle';
  import Repeat2 from '@lucide/svelte/icons/repeat-2';
  import { formatCount } from '../../core/contract/words.ts';
  import type { Post } from '../../core/contract/workspace.ts';
  import { formatMoment } from '../components/dates.ts';
  import { tooltip } from '../components/tooltip.ts';
  import { details } from '../state/details.svelte.ts';
  import PostText from './PostText.svelte';

  interface Props {
    post: Post;
    showAuthor?: boolean;
    onopen?: () => void;
  }
  let { post, showAuthor = true, onopen }: Props = $props();

  // A retweet has no counts of its own.
  const counts = $derived(
    post.kind === 'retweet'
      ? []
      : [
          { label: 'likes', icon: Heart, count: post.likes },
          { label: 'retweets', icon: Repeat2, count: post.retweets },
          { label: 'replies', icon: MessageCircle, count: post.replies },
        ],
  );
</script>

<article>
  {#if showAuthor && post.author_id !== null}
    {@const id = post.author_id}
    <button class="row" onclick={() => details.open('account', id)}>
      {#if post.author_name}<bdi class="name clipped">{post.author_name}</bdi>{/if}
      <span class="link clipped">{post.author_handle ? `@${post.author_handle}` : id}</span>
    </button>
  {/if}
  <p dir="auto"><PostText text={post.text ?? 'This post’s text is not in the files.'} /></p>
  <footer class="row soft small">
    {#each counts as { label, icon: Icon, count } (label)}
      {#if count !== null}
        <span class="count row" role="img" aria-label="{count} {label}">
          <Icon size={12} />{formatCount(count)}
        </span>
      {/if}
    {/each}
    {#if post.kind !== 'post'}<span class="kind">{post.kind}</span>{/if}
    {#if onopen}
      <button class="link" onclick={onopen} {@attach tooltip('Open the thread')}>
        {post.created_at ? formatMoment(post.created_at) : 'Thread'}
      </button>
    {:else if post.created_at}<time>{formatMoment(post.created_at)}</time>{/if}
  </footer>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }
  .name {
    font-weight: 600;
  }
  p {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  footer {
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }
  .count {
    gap: var(--space-1);
  }
  .kind {
    text-transform: capitalize;
  }
</style>
