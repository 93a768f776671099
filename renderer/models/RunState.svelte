<!-- @component A run as it stands: not started, under way with its loss, failed, or done. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Run } from '../../core/contract/requests.ts';
  import Failure from '../components/Failure.svelte';
  import Finding from '../components/Finding.svelte';
  import Loading from '../components/Loading.svelte';
  import type { LiveRun } from './live-run.svelte.ts';
  import LossCurve from './LossCurve.svelte';

  interface Props {
    live: LiveRun;
    /** Such as "Training". */
    doing: string;
    idle: Snippet;
    /** Stands above the loss while it runs. */
    meanwhile?: Snippet;
    children: Snippet<[Run]>;
  }
  let { live, doing, idle, meanwhile, children }: Props = $props();

  const losses = $derived(live.events.filter((event) => event.kind === 'loss'));
</script>

{#if live.run}
  {#key live.run.id}{@render children(live.run)}{/key}
{:else if live.error}
  <Failure error={live.error} retry={live.error.code === 'usage' ? undefined : live.retry} />
{:else if !live.isRunning}
  {@render idle()}
{:else if losses.length === 0 && !meanwhile}
  <Loading label={doing} />
{:else}
  <Finding headline="{doing}…" detail="You can use the other screens meanwhile." figures={[]} />
  {@render meanwhile?.()}
  {#if losses.length > 0}<div><LossCurve {losses} height={280} /></div>{/if}
{/if}
