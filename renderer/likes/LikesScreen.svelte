<script lang="ts">
  import { untrack } from 'svelte';
  import { likesSpec } from '../../core/contract/analyses/likes.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Loading from '../components/Loading.svelte';
  import RunPrompt, { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import Screen from '../components/Screen.svelte';
  import { recordWhenSettled } from '../history/record.svelte.ts';
  import CompareButton from '../models/CompareButton.svelte';
  import RunFailure from '../models/RunFailure.svelte';
  import SelectionNote from '../models/SelectionNote.svelte';
  import Controls from './Controls.svelte';
  import { LikesModel } from './model.svelte.ts';
  import { pinnedRuns } from './pins.ts';
  import Results from './Results.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const model = new LikesModel(untrack(() => workspace.posts <= MOST_POSTS_AT_ONCE));
  const pins = $derived(pinnedRuns(model.pins, model.prepared.value));
  const scope = $derived(model.scope.current);

  recordWhenSettled(() => {
    if (!model.fit || model.error || model.prepared.loading) return null;
    return {
      analysis: likesSpec.name,
      params: model.params,
      where: scope.where,
      chips: scope.chips,
    };
  });
</script>

<Screen asideLabel="Settings">
  {#if model.isStarted}
    <SelectionNote {scope} onrun={model.scope.catchUp}>
      {#if model.fit && !model.error && scope.where !== null}
        <CompareButton bind:isOn={model.isComparing} />
      {/if}
    </SelectionNote>
  {/if}
  {#if !model.isStarted}
    <RunPrompt
      title={likesSpec.title}
      count={workspace.posts}
      onrun={() => (model.isStarted = true)}
    />
  {:else if model.error}
    <RunFailure {scope} error={model.error} retry={model.prepared.retry} />
  {:else if model.fit}
    <div class="stack results" aria-busy={model.prepared.loading}>
      <Results {model} fit={model.fit} {pins} />
    </div>
  {:else}
    <Loading label="Reading posts" />
  {/if}
  {#snippet aside()}<Controls {workspace} {model} {pins} />{/snippet}
</Screen>

<style>
  .results[aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.15s 0.15s;
  }
</style>
