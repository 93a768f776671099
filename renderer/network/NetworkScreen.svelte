<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { untrack } from 'svelte';
  import { networkSpec } from '../../core/contract/analyses/network.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import RunPrompt, { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import Fields from '../fields/Fields.svelte';
  import RunFailure from '../models/RunFailure.svelte';
  import { ALL_POSTS, FollowedScope, runUnder } from '../models/scope.svelte.ts';
  import SelectionNote from '../models/SelectionNote.svelte';
  import { takeRecipes } from '../models/take-recipe.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { handover } from '../state/handover.svelte.ts';
  import { restoreParams } from '../state/restore-params.ts';
  import { savedState } from '../state/saved-state.ts';
  import Controls from './controls/Controls.svelte';
  import KindPicker from './controls/KindPicker.svelte';
  import { mostEdgesHere } from './drawing/web-gl.ts';
  import { Explorer } from './model/explorer.svelte.ts';
  import { firstParams } from './model/first-params.ts';
  import { networkData } from './model/network-data.ts';
  import NetworkResult from './NetworkResult.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  let params = $state.raw(untrack(() => ({ ...firstParams(workspace), ...handover.network })));
  let isAskedFor = $state(false);
  const edgeList = $derived(workspace.tables.find(({ name }) => name === params.edges));
  const rows = $derived(edgeList?.rows ?? workspace.posts);
  const isStarted = $derived(isAskedFor || rows <= MOST_POSTS_AT_ONCE);

  const followed = new FollowedScope(
    () => !isStarted || (rows <= MOST_POSTS_AT_ONCE && app.screen === 'network'),
    networkSpec.name,
  );
  const scope = $derived(edgeList ? ALL_POSTS : followed.current);

  const network = new Query((signal) => (isStarted ? load(signal) : null));
  const explorer = $derived(network.loading ? null : network.value?.explorer);

  async function load(signal: AbortSignal) {
    const recipe = { analysis: networkSpec.name, params };
    const run = await runUnder(scope, recipe, signal);
    if (!run.metrics.nodes) return { run, explorer: null };
    const view = await engine.request('network.view', { run: run.id }, signal);
    return { run, explorer: new Explorer(networkData(run, view, mostEdgesHere())) };
  }

  $effect(() => {
    const asked = handover.network;
    if (!asked) return;
    untrack(() => change(asked));
    isAskedFor = true;
    handover.network = null;
  });

  takeRecipes([networkSpec.name], (recipe) => {
    change(restoreParams(networkSpec, recipe.params));
    followed.catchUp();
    isAskedFor = true;
  });

  function change(next: Partial<typeof params>) {
    params = { ...params, ...next };
    savedState.write('network', { params });
  }
</script>

<Screen asideLabel="Network controls">
  {#if isStarted}<SelectionNote {scope} table={edgeList?.name} onrun={followed.catchUp} />{/if}
  {#if !isStarted}
    <RunPrompt
      title={networkSpec.title}
      count={rows}
      noun={edgeList ? 'edge' : 'post'}
      onrun={() => (isAskedFor = true)}
    />
  {:else if network.error}
    <RunFailure {scope} error={network.error} retry={network.retry} />
  {:else if network.loading || !network.value}
    <Loading label="Building the graph" />
  {:else if !explorer}
    <Message
      icon={Waypoints}
      title={network.value.run.warnings[0].message}
      hint="Choose another kind of graph, or {scope.where === null
        ? 'add more files'
        : 'widen the selection'}."
    />
  {:else}
    {#key explorer}<NetworkResult {explorer} onfix={change} />{/key}
  {/if}
  {#snippet aside()}
    <Section>
      <KindPicker {workspace} {params} onchange={change} />
      {#if params.edges === null && ['mention', 'hashtag'].includes(params.kind)}
        <Fields spec={networkSpec} {params} onchange={change} names={['countRetweets']} />
      {:else if params.edges === null && params.kind === 'coordination'}
        <Fields
          spec={networkSpec}
          {params}
          onchange={change}
          names={['shared', 'window', 'minRepeats']}
        />
      {/if}
    </Section>
    {#if explorer}
      {#key explorer}
        <Controls {workspace} {explorer}>
          <Fields
            spec={networkSpec}
            {params}
            onchange={change}
            names={['resolution', 'exactBetweenness', 'seed']}
          />
        </Controls>
      {/key}
    {/if}
  {/snippet}
</Screen>
