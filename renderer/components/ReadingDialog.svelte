<!-- @component A titled dialog whose content scrolls. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Dialog from './Dialog.svelte';

  interface Props {
    title: string;
    width: number;
    onclose: () => void;
    children: Snippet;
  }
  let { title, width, onclose, children }: Props = $props();
</script>

<Dialog label={title} {width} {onclose}>
  <header class="row">
    <h2 class="grow clipped"><bdi>{title}</bdi></h2>
    <button class="button quiet icon" aria-label="Close" onclick={onclose}><X size={16} /></button>
  </header>
  <div class="stack">{@render children()}</div>
</Dialog>

<style>
  header {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  div {
    padding: var(--space-4);
    overflow-y: auto;
  }
</style>
