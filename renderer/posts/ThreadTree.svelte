<!-- @component A conversation as a tree: each reply is set in under the post that it answers. -->
<script lang="ts">
  import type { Thread } from '../../core/contract/network-view.ts';
  import { countOf } from '../../core/contract/words.ts';
  import PostCard from './PostCard.svelte';

  let { thread, current }: { thread: Thread; current: string } = $props();

  /** Deeper replies are set in no further, and say their depth. */
  const DEEPEST = 8;

  function reveal(element: HTMLElement) {
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

<ol aria-label="Thread">
  {#each thread.entries as { id, depth, post } (id)}
    {@const isMarked = id === current && thread.entries.length > 1}
    <li aria-level={depth + 1} aria-current={isMarked} {@attach isMarked && reveal}>
      {#each { length: Math.min(depth, DEEPEST) }}<span class="rule"></span>{/each}
      <div class="post grow">
        {#if depth > DEEPEST}<p class="soft small">{depth} replies deep</p>{/if}
        {#if post}
          <PostCard {post} />
        {:else}
          <p class="soft">The files do not include this post.</p>
        {/if}
      </div>
    </li>
  {/each}
</ol>
{#if thread.leftOut > 0}
  <p class="soft">
    And {countOf(thread.leftOut, 'further reply', 'further replies')}, not shown here.
  </p>
{/if}

<style>
  ol {
    margin: calc(-1 * var(--space-2));
    padding: 0;
  }
  li {
    display: flex;
  }
  .rule {
    flex: none;
    width: var(--space-2);
    margin-left: var(--space-3);
    border-left: 1px solid var(--line-strong);
  }
  .post {
    padding: var(--space-2);
    border-radius: var(--radius);
  }
  [aria-current='true'] .post {
    background: var(--accent-wash);
  }
</style>
