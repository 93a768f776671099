<!-- @component The result in the centre, and its controls on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Boundary from './Boundary.svelte';

  let { asideLabel, aside, children }: { asideLabel: string; aside: Snippet; children: Snippet } =
    $props();
</script>

<div class="result stack"><Boundary>{@render children()}</Boundary></div>
<aside aria-label={asideLabel}><Boundary>{@render aside()}</Boundary></aside>

<style>
  .result {
    flex: 1;
    padding: var(--space-4) var(--space-5);
    overflow: hidden auto;
    scrollbar-gutter: stable;
    container-type: inline-size;
  }
  aside {
    flex: none;
    width: var(--aside-width);
    border-left: 1px solid var(--line);
    overflow: hidden auto;
  }
</style>
