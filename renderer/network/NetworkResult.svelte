<script lang="ts">
  import { untrack } from 'svelte';
  import type { Params } from '../../core/contract/parameters.ts';
  import Finding from '../components/Finding.svelte';
  import Warnings from '../components/Warnings.svelte';
  import DegreePlot from './DegreePlot.svelte';
  import Drawing from './drawing/Drawing.svelte';
  import { findingOf } from './finding.ts';
  import type { Explorer } from './model/explorer.svelte.ts';
  import { readKeptColours } from './model/kept-colours.svelte.ts';
  import NetworkTables from './NetworkTables.svelte';

  let { explorer, onfix }: { explorer: Explorer; onfix: (params: Params) => void } = $props();

  let isEnlarged = $state(false);
  let drawing: HTMLElement;

  readKeptColours(untrack(() => explorer));
  $effect(() => explorer.save());
</script>

<div class="first stack" class:isEnlarged>
  {#if !isEnlarged}<Finding {...findingOf(explorer)} />{/if}
  <div class="drawing" bind:this={drawing}><Drawing {explorer} bind:isEnlarged /></div>
</div>
<div class="table">
  <NetworkTables {explorer} onvisit={() => drawing.scrollIntoView({ block: 'nearest' })} />
</div>
<Warnings warnings={explorer.data.run.warnings} {onfix} />
<div class="plot"><DegreePlot {explorer} /></div>

<style>
  div {
    display: flex;
    flex: none;
  }
  /* The tabs of the tables peep out below, so that they are known to be there. */
  .first {
    height: calc(max(540px, 100% - 32px) - var(--note, 0px));
  }
  .isEnlarged {
    height: calc(max(540px, 100%) - var(--note, 0px));
  }
  :global([role='note']) ~ .first {
    --note: 48px;
  }
  .drawing {
    flex: 1;
    min-height: 0;
  }
  .table {
    height: 400px;
  }
  @media (min-height: 1200px) {
    .first:not(.isEnlarged) {
      height: calc(100% - 320px - var(--note, 0px));
    }
  }
</style>
