<!-- @component Where any point, bar or row leads: a post in its thread, or the posts of an account or hashtag. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import type { Hashtag, Thread } from '../../core/contract/network-view.ts';
  import type { Account } from '../../core/contract/workspace.ts';
  import Dialog from '../components/Dialog.svelte';
  import Failure from '../components/Failure.svelte';
  import IconButton from '../components/IconButton.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { details } from '../state/details.svelte.ts';
  import { handover } from '../state/handover.svelte.ts';
  import { engineRows } from '../table/row-source.ts';
  import AccountCard from './AccountCard.svelte';
  import PostsTable from './PostsTable.svelte';
  import ThreadTree from './ThreadTree.svelte';

  const TITLES = { post: 'Post', account: 'Account', hashtag: 'Hashtag' };
  const REQUESTS = { post: 'thread.get', account: 'account.get', hashtag: 'hashtag.get' } as const;
  const shown = $derived(details.trail.at(-1));
  const found = new Query<Thread | Account | Hashtag | null>((signal) =>
    shown ? engine.request(REQUESTS[shown.kind], { id: shown.id }, signal) : null,
  );
</script>

{#if shown}
  {@const title = TITLES[shown.kind]}
  <Dialog label={title} width={shown.kind === 'post' ? 600 : 880} onclose={() => details.close()}>
    <header class="row">
      {#if details.trail.length > 1}
        <IconButton icon={ArrowLeft} label="Back" onclick={() => details.back()} />
      {/if}
      <h2>{title}</h2>
      <span class="soft small grow clipped">{shown.id}</span>
      {#if shown.kind === 'account'}
        <button class="button quiet" onclick={() => handover.showAccount(shown.id)}>
          Open in People
        </button>
      {/if}
      <button class="button quiet icon" aria-label="Close" onclick={() => details.close()}>
        <X size={16} />
      </button>
    </header>
    <div class="body stack">
      {#if found.error}
        <Failure error={found.error} retry={found.retry} />
      {:else if found.loading}
        <Loading label="Reading" />
      {:else if !found.value || ('entries' in found.value && !found.value.entries.some(({ post }) => post))}
        <Message title="The files refer to this {shown.kind}, but do not include it." />
      {:else if 'entries' in found.value}
        <ThreadTree thread={found.value} current={shown.id} />
      {:else}
        {@const only = 'tag' in found.value ? { tag: shown.id } : { authorId: shown.id }}
        {#if 'handle' in found.value}<AccountCard account={found.value} />{/if}
        <div class="posts"><PostsTable source={engineRows({ kind: 'posts', ...only })} /></div>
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
