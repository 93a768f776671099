<script lang="ts">
  import { KEY_SIZE, keyOf } from './legend.ts';
  import type { LegendEntry } from './legend.ts';

  let { entries }: { entries: LegendEntry[] } = $props();
</script>

<ul class="soft small" aria-label="Legend">
  {#each entries as entry, at (at)}
    <li class="row">
      <svg {...KEY_SIZE} aria-hidden="true"><path {...keyOf(entry)} /></svg>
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
