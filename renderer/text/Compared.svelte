<!-- @component A run of the Text screen, which can set the selection against everyone else. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { Run } from '../../core/contract/requests.ts';
  import CompareButton from '../models/CompareButton.svelte';
  import RunState from '../models/RunState.svelte';
  import { selection } from '../selection/selection.svelte.ts';
  import ShareComparison from './ShareComparison.svelte';

  interface Props extends Pick<
    ComponentProps<typeof RunState>,
    'live' | 'doing' | 'idle' | 'onrun'
  > {
    /** The limits of the comparison. */
    caveat: string;
    /** Gets the comparison too, to place it. */
    children: Snippet<[Run, Snippet]>;
  }
  let { caveat, children: result, ...rest }: Props = $props();

  // A comparison closes with its selection, so that no change of that starts a run over all posts.
  let compared: typeof selection.chips | null = $state.raw(null);
  const isOn = $derived(compared === selection.chips);
  $effect(() => {
    if (!isOn) compared = null;
  });
</script>

{#snippet comparison()}
  {#if isOn && compared && rest.live.recipe}
    <ShareComparison recipe={rest.live.recipe} chips={compared} {caveat} />
  {/if}
{/snippet}

<RunState {...rest}>
  {#snippet actions()}
    <CompareButton bind:isOn={() => isOn, (on) => (compared = on ? selection.chips : null)} />
  {/snippet}
  {#snippet children(run)}{@render result(run, comparison)}{/snippet}
</RunState>
