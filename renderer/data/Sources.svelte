<script lang="ts">
  import { formatCount } from '../../core/contract/words.ts';
  import type { StoredSource } from '../../core/contract/workspace.ts';
  import Section from '../components/Section.svelte';
  import { app } from '../state/app.svelte.ts';
  import Counts from './Counts.svelte';
  import SourceCard from './SourceCard.svelte';

  let { sources }: { sources: StoredSource[] } = $props();

  const MORE = 50;
  let count = $state(3);

  // Among many files, those that lost records must not be buried.
  const ordered = $derived(
    [...sources]
      .reverse()
      .sort((a, b) => (sources.length > 3 ? Math.sign(b.rejected) - Math.sign(a.rejected) : 0)),
  );
</script>

<Section title="What was read">
  {#snippet actions()}
    <button class="link small" onclick={() => app.perform({ name: 'add-with-options' })}>
      Import with options…
    </button>
  {/snippet}
  {#if sources.length > 1}
    <div role="group" aria-label="All files">
      <h3>All {formatCount(sources.length)} files</h3>
      <Counts {sources} />
    </div>
  {/if}
  {#each ordered.slice(0, count) as source (source.id)}<SourceCard {source} />{/each}
  {#if sources.length > count}
    <button class="button" onclick={() => (count += MORE)}>
      Show {formatCount(Math.min(MORE, sources.length - count))} more
    </button>
  {/if}
</Section>
