<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/minus';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Section from '../components/Section.svelte';

  let { supports }: { supports: Workspace['supports'] } = $props();
</script>

<Section title="What this data supports">
  <ul>
    {#each [...supports].sort((a, b) => Number(b.possible) - Number(a.possible)) as support, at (at)}
      {@const Icon = support.possible ? Check : Minus}
      <li class:possible={support.possible}>
        <Icon size={14} role="img" aria-label={support.possible ? 'Yes' : 'No'} />
        <div class="grow">
          <p class="label">{support.label}</p>
          <p class="soft small">{support.reason}</p>
        </div>
      </li>
    {/each}
  </ul>
</Section>

<style>
  ul {
    display: grid;
    gap: var(--space-2);
  }
  li {
    display: flex;
    gap: var(--space-2);
    color: var(--ink-soft);
    overflow-wrap: anywhere;
  }
  li :global(svg) {
    margin-top: 3px;
  }
  .possible {
    color: var(--good);
  }
  .possible .label {
    color: var(--ink);
  }
</style>
