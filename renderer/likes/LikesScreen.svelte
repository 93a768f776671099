<script lang="ts">
  import { untrack } from 'svelte';
  import { likesSpec } from '../../core/contract/analyses/likes.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Loading from '../components/Loading.svelte';
  import RunPrompt, { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import Screen from '../components/Screen.svelte';
  import RunFailure from '../models/RunFailure.svelte';
  import SelectionNote from '../models/SelectionNote.svelte';
  import Controls from './Controls.svelte';
  import { LikesModel } from './model.svelte.ts';
  import { pinnedRuns } from './pins.ts';
  import Results from './Results.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const model = new LikesModel(untrack(() => workspace.posts <= MOST_POSTS_AT_ONCE));
  const pins = $derived(pinnedRuns(model.pins, model.prepared.value));
</script>

<Screen asideLabel="Settings">
  {#if model.isStarted}<SelectionNote
      scope={model.scope.current}
      onrun={model.scope.catchUp}
    />{/if}
  {#if !model.isStarted}
    <RunPrompt
      title={likesSpec.title}
      count={workspace.posts}
      onrun={() => (model.isStarted = true)}
    />
  {:else if model.error}
    <RunFailure scope={model.scope.current} error={model.error} retry={model.prepared.retry} />
  {:else if model.fit}
    <div class="stack results" aria-busy={model.prepared.loading}>
      <Results {model} fit={model.fit} {pins} />
    </div>
  {:else}
    <Loading label="Reading posts" />
  {/if}
  {#snippet aside()}<Controls {model} {pins} />{/snippet}
</Screen>

<style>
  .results[aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.15s 0.15s;
  }
</style>
