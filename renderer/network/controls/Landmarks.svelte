<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { countOf } from '../../../core/contract/words.ts';
  import IconButton from '../../components/IconButton.svelte';
  import Section from '../../components/Section.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import NodeSearch from './NodeSearch.svelte';

  let { explorer }: { explorer: Explorer } = $props();

  const { data, routes, words } = $derived(explorer);

  function add(node: number) {
    if (!routes.landmarks.includes(node)) explorer.toggleLandmark(node);
  }
</script>

<Section title="Landmarks">
  {#each routes.landmarks as node, at (node)}
    {@const reach = routes.distances[at].filter((hops) => hops > 0).length}
    <div class="row">
      <bdi class="grow clipped">{data.labels[node]}</bdi>
      <span class="soft small">{countOf(reach, words.noun)} can reach it</span>
      <IconButton
        icon={X}
        label="Remove the landmark"
        onclick={() => explorer.toggleLandmark(node)}
      />
    </div>
  {/each}
  <NodeSearch {explorer} label="Add a landmark" onpick={add} />
  <p class="soft">Colours each {words.noun} by its hops to the nearest landmark.</p>
</Section>
