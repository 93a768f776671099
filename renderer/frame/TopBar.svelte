<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { countOf } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import SelectionBar from '../selection/SelectionBar.svelte';
  import { app } from '../state/app.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();
</script>

<header class="row">
  <strong class="clipped">{workspace.name}</strong>
  {#if workspace.posts > 0}<SelectionBar {workspace} />{/if}
  {#if app.following.ids.length > 0}
    <span class="count soft small">Following {countOf(app.following.ids.length, 'file')}</span>
  {/if}
  {#if app.hasNewPosts && app.screen !== 'data'}
    <button class="link small" onclick={() => app.refresh()}>
      New posts have come. Update the results
    </button>
  {/if}
  <span class="grow"></span>
  <button class="button quiet" onclick={() => app.perform({ name: 'add' })}>
    <Plus size={14} /> Add files…
  </button>
  <button class="button quiet" onclick={() => app.perform({ name: 'open' })}>
    <FolderOpen size={14} /> Open…
  </button>
  <IconButton icon={X} label="Close workspace" onclick={() => app.perform({ name: 'close' })} />
</header>

<style>
  header {
    padding: 0 var(--space-2) 0 var(--space-5);
    border-bottom: 1px solid var(--line);
  }
  strong {
    flex: none;
    max-width: 16%;
    font-weight: 600;
  }
  .count {
    flex: none;
    padding: 2px var(--space-2);
    border-radius: var(--radius-large);
    background: var(--surface-hover);
  }
</style>
