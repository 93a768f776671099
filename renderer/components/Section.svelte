<!-- @component A group of controls beside a result. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    folded?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, folded = false, actions, children }: Props = $props();
</script>

{#if folded}
  <details class="section">
    <summary class="row">
      <ChevronRight size={14} />
      <h2>{title}</h2>
    </summary>
    <div class="stack">{@render children()}</div>
  </details>
{:else}
  <section class="section stack" aria-label={title}>
    {#if title}
      <header class="row">
        <h2 class="grow clipped">{title}</h2>
        {@render actions?.()}
      </header>
    {/if}
    {@render children()}
  </section>
{/if}

<style>
  .section {
    padding: var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  header {
    height: var(--space-5);
  }
  summary {
    gap: var(--space-1);
    cursor: pointer;
  }
  details[open] summary {
    margin-bottom: var(--space-3);
  }
  details[open] summary :global(svg) {
    transform: rotate(90deg);
  }
</style>
