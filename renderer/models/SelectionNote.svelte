<!-- @component Says how the result below it stands to the selection. -->
<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import type { Snippet } from 'svelte';
  import { selection } from '../selection/selection.svelte.ts';
  import type { Scope } from './scope.svelte.ts';

  interface Props {
    /** What the result was made under, if it can fall behind the selection. */
    scope?: Scope;
    /** What it was made from, if that is not the posts. */
    table?: string | null;
    onrun?: () => void;
    /** What can be done with a selection. */
    children?: Snippet;
  }
  let { scope, table = null, onrun, children }: Props = $props();

  const isOther = $derived(
    table === null && scope !== undefined && scope.where !== selection.where,
  );
</script>

{#if isOther || selection.where !== null}
  <div class="note row" class:isOther role="note" aria-label="Selection of this result">
    <span class="icon"><Funnel size={14} /></span>
    <p class="grow">
      {#if table !== null}
        The selection is of posts, so it does not apply to <bdi>{table}</bdi>.
      {:else if isOther}
        This result was made under another selection: <bdi>{scope?.label}</bdi>.
      {:else}
        Under the selection <bdi>{selection.label}</bdi>.
      {/if}
    </p>
    {#if isOther}
      <button class="button" onclick={onrun}>
        {selection.where === null ? 'Run on all posts' : 'Run on the selection'}
      </button>
    {/if}
    {#if table === null && selection.where !== null}{@render children?.()}{/if}
  </div>
{/if}

<style>
  .note {
    flex: none;
    min-height: 36px;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
    color: var(--ink-soft);
  }
  .isOther {
    background: var(--accent-wash);
  }
  .icon {
    display: flex;
    color: var(--accent);
  }
  p {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  bdi,
  .note :global(.button:not([aria-pressed='true'])) {
    color: var(--ink);
    font-weight: 500;
  }
</style>
