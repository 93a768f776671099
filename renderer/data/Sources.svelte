<script lang="ts">
  import { formatCount } from '../../core/contract/words.ts';
  import type { StoredSource } from '../../core/contract/workspace.ts';
  import Section from '../components/Section.svelte';
  import SourceCard from './SourceCard.svelte';

  let { sources }: { sources: StoredSource[] } = $props();

  const STEP = 20;
  let count = $state(STEP);
  const newestFirst = $derived([...sources].reverse());
</script>

<Section title="What was read">
  {#each newestFirst.slice(0, count) as source (source.id)}<SourceCard {source} />{/each}
  {#if sources.length > count}
    <button class="button" onclick={() => (count += 5 * STEP)}>
      Show more of {formatCount(sources.length)} files
    </button>
  {/if}
</Section>
