<script lang="ts">
  import type { Snippet } from 'svelte';
  import Boundary from './Boundary.svelte';

  interface Props {
    title: string;
    /** One sentence on how to read it. */
    note?: string;
    /** Takes the title's place on screen. */
    heading?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, note, heading, actions, children }: Props = $props();
</script>

<section class="panel" aria-label={title}>
  <header class="row">
    {#if heading}{@render heading()}{:else}<h2 class="clipped">{title}</h2>{/if}
    <span class="grow"></span>
    {@render actions?.()}
  </header>
  {#if note}<p class="note soft small">{note}</p>{/if}
  <Boundary>{@render children()}</Boundary>
</section>

<style>
  .panel {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    overflow: hidden;
  }
  header {
    flex: none;
    gap: var(--space-1);
    height: 44px;
    padding: 0 var(--space-2) 0 var(--space-4);
  }
  .note {
    margin: calc(-1 * var(--space-2)) var(--space-4) var(--space-2);
  }
</style>
