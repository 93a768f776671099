<!-- @component Panels in two columns, or four in a wide window. One of class `wide` takes two. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div class="panels">{@render children()}</div>

<style>
  .panels {
    display: grid;
    grid-auto-flow: dense;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
  .panels > :global(.wide) {
    display: flex;
    grid-column: span 2;
  }
  @container (width < 640px) {
    .panels > :global(*) {
      grid-column: span 2;
    }
  }
  @container (width >= 1500px) {
    .panels {
      grid-template-columns: repeat(4, minmax(0, 1fr));
    }
  }
</style>
