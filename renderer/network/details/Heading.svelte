<!-- @component The first section of any details, which can close them. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../../components/IconButton.svelte';
  import Section from '../../components/Section.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';

  let { explorer, title, children }: { explorer: Explorer; title: string; children: Snippet } =
    $props();
</script>

<Section {title}>
  {#snippet actions()}
    <IconButton icon={X} label="Clear the selection" onclick={() => explorer.select(null)} />
  {/snippet}
  {@render children()}
</Section>
