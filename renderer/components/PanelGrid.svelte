<!-- @component Panels two to a row, or four in a wide window. A `wide` one counts as two. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div class="panels">{@render children()}</div>

<style>
  .panels {
    --share: 40%;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: var(--space-3);
  }
  /* A panel that is left alone in its row fills it. */
  div.panels > :global(:not(dialog, .wide)) {
    flex: 1 1 var(--share);
  }
  .panels > :global(.wide) {
    display: flex;
    flex: 2 1 calc(2 * var(--share));
    min-width: 0;
  }
  @container (width < 640px) {
    .panels {
      --share: 100%;
    }
  }
  @container (width >= 1500px) {
    .panels {
      --share: 23%;
    }
  }
</style>
