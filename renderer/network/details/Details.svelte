<script lang="ts">
  import Section from '../../components/Section.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { withArticle } from '../model/wording.ts';
  import CommunityDetails from './CommunityDetails.svelte';
  import EdgeDetails from './EdgeDetails.svelte';
  import NodeDetails from './NodeDetails.svelte';

  let { explorer }: { explorer: Explorer } = $props();

  const VIEWS = { node: NodeDetails, edge: EdgeDetails, community: CommunityDetails };
</script>

{#if explorer.selected}
  {@const { kind, number } = explorer.selected}
  {@const View = VIEWS[kind]}
  {#key `${kind} ${number}`}<View {explorer} {number} />{/key}
{:else}
  <Section>
    <p class="soft">
      Click {withArticle(explorer.words.noun)}, an edge, a community’s name or a row of the tables.
    </p>
  </Section>
{/if}
