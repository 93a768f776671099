<!-- @component Where any point, bar or row leads: the post, or the account and its posts. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import type { Account, Post } from '../../core/contract/workspace.ts';
  import Dialog from '../components/Dialog.svelte';
  import Failure from '../components/Failure.svelte';
  import IconButton from '../components/IconButton.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { details } from '../state/details.svelte.ts';
  import AccountCard from './AccountCard.svelte';
  import PostCard from './PostCard.svelte';
  import PostsTable from './PostsTable.svelte';

  const shown = $derived(details.trail.at(-1));
  const found = new Query<Post | Account | null>((signal) =>
    shown ? engine.request(`${shown.kind}.get`, { id: shown.id }, signal) : null,
  );
</script>

{#if shown}
  {@const title = shown.kind === 'post' ? 'Post' : 'Account'}
  <Dialog label={title} width={shown.kind === 'post' ? 560 : 880} onclose={() => details.close()}>
    <header class="row">
      {#if details.trail.length > 1}
        <IconButton icon={ArrowLeft} label="Back" onclick={() => details.back()} />
      {/if}
      <h2>{title}</h2>
      <span class="soft small grow clipped">{shown.id}</span>
      <button class="button quiet icon" aria-label="Close" onclick={() => details.close()}>
        <X size={16} />
      </button>
    </header>
    <div class="body stack">
      {#if found.error}
        <Failure error={found.error} retry={found.retry} />
      {:else if found.loading}
        <Loading label="Reading" />
      {:else if !found.value}
        <Message title="The files refer to this {shown.kind}, but do not include it." />
      {:else if 'topPosts' in found.value}
        <AccountCard account={found.value} />
        <div class="posts"><PostsTable authorId={found.value.id} /></div>
      {:else}
        <PostCard post={found.value} />
      {/if}
    </div>
  </Dialog>
{/if}

<style>
  header {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  .body {
    padding: var(--space-4);
    overflow-y: auto;
  }
  .posts {
    display: flex;
    flex: none;
    height: 360px;
  }
</style>
