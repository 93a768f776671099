<script lang="ts">
  import { tooltip } from '../../components/tooltip.ts';
  import { accountChip, hashtagChip } from '../../models/group-chips.ts';
  import SelectButton from '../../models/SelectButton.svelte';
  import { handover } from '../../state/handover.svelte.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';

  let { explorer, node }: { explorer: Explorer; node: number } = $props();

  const { data, routes } = $derived(explorer);
</script>

<div>
  <button
    class="button"
    {@attach tooltip('Show only it, its neighbours and the edges among them.')}
    onclick={() => explorer.narrow({ ego: { id: data.ids[node], hops: 1 } })}
  >
    Ego network
  </button>
  <button
    class="button"
    aria-pressed={explorer.showsTriangles}
    disabled={data.measures.triangles[node] === 0}
    {@attach tooltip('Light up the neighbours that are also linked to each other.')}
    onclick={() => (explorer.showsTriangles = !explorer.showsTriangles)}
  >
    Triangles
  </button>
  <button
    class="button"
    aria-pressed={routes.landmarks.includes(node)}
    {@attach tooltip('Colour the graph by the distance to it.')}
    onclick={() => explorer.toggleLandmark(node)}
  >
    Landmark
  </button>
  <button class="button" onclick={() => explorer.setEnd('from', node)}>Path from here</button>
  <button class="button" onclick={() => explorer.setEnd('to', node)}>Path to here</button>
  {#if explorer.words.noun === 'account'}
    <button class="button" onclick={() => handover.showAccount(data.ids[node])}>
      Open in People
    </button>
    <SelectButton posts={accountChip(data.ids[node], `@${data.labels[node]}`)} />
  {:else if explorer.words.noun === 'hashtag'}
    <SelectButton posts={hashtagChip(data.ids[node])} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  div > :global(.button) {
    flex: 1 0 auto;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }
</style>
