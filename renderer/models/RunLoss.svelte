<!-- @component A run's loss: live while it runs, and from its table once it is done. -->
<script lang="ts">
  import type { LiveRun } from './live-run.svelte.ts';
  import LossCurve from './LossCurve.svelte';
  import type { Loss } from './LossCurve.svelte';
  import Rows from './Rows.svelte';

  let { live, title }: { live: LiveRun; title: string } = $props();

  const soFar = $derived(live.events.filter((event) => event.kind === 'loss'));
</script>

{#if live.run}
  <Rows run={live.run} table="loss">
    {#snippet children(losses: Loss[])}<LossCurve {title} {losses} height={180} />{/snippet}
  </Rows>
{:else if soFar.length > 0}
  <LossCurve {title} losses={soFar} height={180} />
{/if}
