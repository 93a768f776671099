<script lang="ts">
  import type { OverviewParams } from '../../core/contract/analyses/overview.ts';
  import type { Overview } from '../../core/contract/overview.ts';
  import { listOf } from '../../core/contract/words.ts';
  import type { KeptColumn } from '../../core/contract/workspace.ts';
  import { TIME } from '../../core/ml/overview/post-index.ts';
  import Finding from '../components/Finding.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { findingOf } from './finding.ts';
  import HoursPanel from './HoursPanel.svelte';
  import { fieldName } from './names.ts';
  import { selectedRanges } from './ranges.ts';
  import Rankings from './Rankings.svelte';
  import SpreadPanel from './SpreadPanel.svelte';
  import TopPosts from './TopPosts.svelte';
  import VolumePanel from './VolumePanel.svelte';

  interface Props {
    overview: Overview;
    /** Those that it was made with. */
    params: OverviewParams;
    kept: KeptColumn[];
    zoom: boolean;
    onchange: (change: Partial<OverviewParams>) => void;
  }
  let { overview, params, kept, zoom = $bindable(), onchange }: Props = $props();

  const colours = $derived(
    overview.columns.map(({ field }) => field).filter((field) => field !== 'author_id'),
  );
  const unknown = $derived(
    overview.spreads.filter(({ count }) => count === 0).map(({ field }) => fieldName(field)),
  );
</script>

<Finding {...findingOf(overview, selectedRanges(TIME))} />
<Warnings warnings={overview.warnings} onfix={onchange} />
{#if overview.volume.edges.length > 0}
  <div class="alone">
    <VolumePanel
      volume={overview.volume}
      colour={params.colour}
      {colours}
      oncolour={(colour) => onchange({ colour })}
      bind:zoom
    />
  </div>
{:else}
  <p class="soft small">These posts have no times, so there are no charts of time.</p>
{/if}
<Rankings {overview} {kept} />
{#if overview.span}<div class="alone"><HoursPanel hours={overview.hours} /></div>{/if}
<TopPosts
  posts={overview.topPosts}
  bind:by={() => params.rankPostsBy, (rankPostsBy) => onchange({ rankPostsBy })}
/>
<PanelGrid>
  {#each overview.spreads.filter(({ count }) => count > 0) as spread (spread.field)}
    <SpreadPanel {spread} />
  {/each}
</PanelGrid>
{#if unknown.length > 0}
  <p class="soft small">Missing from every one of these posts: {listOf(unknown)}.</p>
{/if}

<style>
  .alone {
    display: flex;
    flex: none;
  }
</style>
