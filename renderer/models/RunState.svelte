<!-- @component A run as it stands: not started, under way with its loss, failed, or done. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Run } from '../../core/contract/requests.ts';
  import Finding from '../components/Finding.svelte';
  import Loading from '../components/Loading.svelte';
  import type { LiveRun } from './live-run.svelte.ts';
  import LossCurve from './LossCurve.svelte';
  import { tableRead } from './row-opening.ts';
  import RunFailure from './RunFailure.svelte';
  import { ALL_POSTS } from './scope.svelte.ts';
  import SelectionNote from './SelectionNote.svelte';

  interface Props {
    live: LiveRun;
    /** Such as "Training". */
    doing: string;
    idle: Snippet;
    /** Stands above the loss while it runs. */
    meanwhile?: Snippet;
    /** Runs it again under the present selection. */
    onrun?: () => void;
    /** What can be done with a selection. */
    actions?: Snippet;
    children: Snippet<[Run]>;
  }
  let { live, doing, idle, meanwhile, onrun, actions, children }: Props = $props();

  const losses = $derived(live.events.filter((event) => event.kind === 'loss'));
  // A sentiment model scores the selected posts, whatever it learns from.
  const table = $derived(
    live.recipe?.analysis === 'sentiment' && live.run?.metrics.scored !== 0
      ? null
      : tableRead((live.run ?? live.recipe)?.params.source),
  );
</script>

{#if live.run ?? live.error}
  <SelectionNote scope={live.scope} {table} onrun={onrun ?? live.retry}>
    {#if live.run}{@render actions?.()}{/if}
  </SelectionNote>
{/if}
{#if live.run}
  {#key live.run.id}{@render children(live.run)}{/key}
{:else if live.error}
  <RunFailure
    scope={table === null ? live.scope : ALL_POSTS}
    error={live.error}
    retry={live.error.code === 'usage' ? undefined : live.retry}
  />
{:else if !live.isRunning}
  {@render idle()}
{:else if losses.length === 0 && !meanwhile}
  <Loading label={doing} />
{:else}
  <Finding headline="{doing}…" detail="You can use the other screens meanwhile." figures={[]} />
  {@render meanwhile?.()}
  {#if losses.length > 0}<div><LossCurve {losses} height={280} /></div>{/if}
{/if}
