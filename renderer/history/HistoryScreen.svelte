<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Boundary from '../components/Boundary.svelte';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { app } from '../state/app.svelte.ts';
  import Comparison from './Comparison.svelte';
  import ManyRuns from './ManyRuns.svelte';
  import { HistoryModel } from './model.svelte.ts';
  import { recording } from './record.svelte.ts';
  import RunDetails from './RunDetails.svelte';
  import Sidebar from './Sidebar.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const model = new HistoryModel();
  const { list } = model;
  const failure = $derived(list.value?.failure);
  const ids = $derived(model.chosen.map(({ id }) => id));
</script>

<!-- The command line may have added runs meanwhile. -->
<svelte:window onfocus={() => app.screen === 'history' && model.refresh()} />

{#if list.error}
  <Failure error={list.error} retry={list.retry} />
{:else if !list.value}
  <Loading label="Reading the history" />
{:else if model.all.length > 0}
  <Sidebar {model} />
  <div class="result stack">
    {#if failure}
      {@const message = `The latest run has not been kept. ${failure.message} ${failure.hint}`}
      <Warnings warnings={[{ code: 'not-recorded', message }]} />
    {/if}
    <Boundary>
      {#if ids.length === 0}
        <Message title="No run is chosen." hint="Choose one to see it, or two to compare them." />
      {:else if ids.length === 1}
        <RunDetails {model} {workspace} id={ids[0]} />
      {:else if ids.length === 2}
        <Comparison earlier={ids[0]} later={ids[1]} />
      {:else}
        <ManyRuns {model} />
      {/if}
    </Boundary>
  </div>
{:else if recording.waiting > 0}
  <Loading label="Keeping the latest run" />
{:else if failure}
  <Message
    icon={History}
    title="Runs are not being kept."
    hint="{failure.message} {failure.hint}"
  />
{:else}
  <Message
    icon={History}
    title="Nothing has been run yet."
    hint="Every analysis is kept here with its recipe, selection and inputs, to reopen, compare or rerun."
  >
    <button class="button" onclick={() => app.show('likes')}>Go to Likes</button>
    <button class="button" onclick={() => app.show('network')}>Go to Network</button>
  </Message>
{/if}

<style>
  .result {
    flex: 1;
    padding: var(--space-4) var(--space-5);
    overflow: hidden auto;
    scrollbar-gutter: stable;
    container-type: inline-size;
  }
</style>
