<script lang="ts">
  import { keyOf, keySize } from './legend.ts';
  import type { LegendEntry } from './legend.ts';

  let { entries }: { entries: LegendEntry[] } = $props();
</script>

<ul class="soft small" aria-label="Legend">
  {#each entries as entry, at (at)}
    <li class="row">
      <svg {...keySize(entry)} aria-hidden="true"><path {...keyOf(entry)} /></svg>
      <span class="clipped">{entry.label}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
  }
  li {
    gap: var(--space-1);
  }
  svg {
    flex: none;
  }
</style>
