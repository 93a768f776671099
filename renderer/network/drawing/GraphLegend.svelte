<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import Legend from '../../charts/Legend.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { CATEGORY_COUNT } from '../../charts/colours.ts';
  import SelectButton from '../../models/SelectButton.svelte';
  import type { Viewpoint } from './scene.ts';
  import { sizeKeys } from './size-keys.ts';

  let { explorer, viewpoint }: { explorer: Explorer; viewpoint: Viewpoint | null } = $props();

  const { look } = $derived(explorer);
  const sizes = $derived(viewpoint ? sizeKeys(look, viewpoint.project) : []);
  /** Past this, the keys would not fit: the view is zoomed far in. */
  const LARGEST_KEY = 32;
</script>

<div class="legend small">
  <h3 class="soft">{look.colourChoices[look.colourBy]}</h3>
  <ul aria-label="Colours">
    {#each look.colouring.classes as { label, colour }, number (number)}
      {@const posts =
        look.colourBy === 'community' && number < CATEGORY_COUNT && explorer.postsOf(number)}
      <li>
        {#if look.colourBy === 'community' && number < CATEGORY_COUNT}
          <button
            class="entry item"
            title={label}
            onpointerenter={() => (explorer.hovered = { kind: 'community', number })}
            onpointerleave={() => (explorer.hovered = null)}
            onclick={() => explorer.select({ kind: 'community', number })}
          >
            {@render entry(label, colour)}
          </button>
          {#if posts}
            <SelectButton
              {posts}
              class="quiet icon"
              aria-label="Select the posts of community {number}"
            >
              <Funnel size={12} />
            </SelectButton>
          {/if}
        {:else}
          <div class="entry row">{@render entry(label, colour)}</div>
        {/if}
      </li>
    {/each}
  </ul>
  {#if sizes.length > 0}
    <h3 class="soft">{look.sizeChoices[look.sizeBy]}</h3>
    <div class="sizes">
      <Legend entries={sizes.filter(({ radius = 0 }) => radius <= LARGEST_KEY)} />
    </div>
  {/if}
</div>

{#snippet entry(label: string, colour: string)}
  <span class="swatch" style:background={colour}></span><bdi class="clipped">{label}</bdi>
{/snippet}

<style>
  .legend {
    flex: none;
    width: clamp(184px, 21%, 300px);
    padding: 0 var(--space-1) var(--space-2) var(--space-2);
    border-right: 1px solid var(--line);
    overflow: hidden auto;
  }
  h3 {
    margin: var(--space-3) var(--space-2) var(--space-1);
    font-size: inherit;
    font-weight: 500;
  }
  li {
    --control-height: var(--space-6);
    display: flex;
  }
  .entry {
    min-width: 0;
    min-height: var(--space-6);
    padding: 0 var(--space-2);
  }
  .sizes {
    padding: 0 var(--space-2);
  }
</style>
