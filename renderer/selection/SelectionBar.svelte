<!-- @component The selection in the top bar: how many posts it holds, and its chips. -->
<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import { chipLabel, groupChips } from '../../core/contract/chips.ts';
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { selection } from './selection.svelte.ts';
  import SelectionMenu from './SelectionMenu.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  /** The rest are in the menu. */
  const MOST_SHOWN = 4;

  const counted = new Query((signal) => {
    const { chips } = selection;
    // A change to the workspace, such as a followed file growing, changes the count.
    const isAsked = chips.length > 0 && workspace.posts > 0;
    return isAsked ? engine.request('selection.count', { chips }, signal) : null;
  });
  const all = $derived(countOf(workspace.collected, 'post'));
  const embedded = $derived(counted.value?.embeddedOnly ?? workspace.posts - workspace.collected);
  const help = $derived(
    counted.error
      ? `${counted.error.message} ${counted.error.hint}`
      : `Collected posts. ${formatCount(embedded)} more were only seen inside other posts.`,
  );
  const shown = $derived(
    groupChips(selection.chips)
      .flatMap((group) => group.map((chip, at) => ({ chip, isAlternative: at > 0 })))
      .slice(0, MOST_SHOWN),
  );
</script>

<div class="bar row" role="group" aria-label="Selection">
  <output
    class="count soft small fading"
    class:failed={counted.error}
    aria-label="Selected posts"
    aria-busy={counted.loading}
    {@attach tooltip(help)}
  >
    {#if selection.chips.length === 0}{all}
    {:else if counted.error}Not counted
    {:else}{counted.value ? formatCount(counted.value.collected) : '…'} of {all}{/if}
  </output>
  {#if selection.name}<bdi class="name clipped">{selection.name}</bdi>{/if}
  {#each shown as { chip, isAlternative } (chip)}
    {#if isAlternative}<span class="soft small">or</span>{/if}
    <button
      class="chip"
      aria-label="Remove {chipLabel(chip)}"
      onclick={() => selection.remove(chip)}
      {@attach tooltip(chipLabel(chip))}
    >
      <bdi class="clipped">{chipLabel(chip)}</bdi><X size={12} />
    </button>
  {/each}
  <SelectionMenu hidden={selection.chips.length - shown.length} />
  {#if selection.canUndo || selection.canRedo}
    <IconButton
      icon={Undo2}
      label="Undo selection"
      disabled={!selection.canUndo}
      onclick={() => selection.undo()}
    />
  {/if}
  {#if selection.canRedo}
    <IconButton icon={Redo2} label="Redo selection" onclick={() => selection.redo()} />
  {/if}
</div>

<style>
  .bar {
    gap: var(--space-1);
  }
  .count {
    flex: none;
    margin-right: var(--space-1);
    padding: 2px var(--space-2);
    border-radius: var(--radius-large);
    background: var(--surface-hover);
    font-variant-numeric: tabular-nums;
  }
  .failed {
    background: var(--danger-wash);
    color: var(--danger);
  }
  .name {
    max-width: 160px;
    margin-right: var(--space-1);
    font-weight: 500;
  }
  .chip {
    min-width: 56px;
    max-width: 280px;
  }
</style>
