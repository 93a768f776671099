<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { untrack } from 'svelte';
  import { networkSpec } from '../../core/contract/analyses/network.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import RunPrompt, { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { Explorer } from './explorer.svelte.ts';
  import { loadNetwork } from './network-data.ts';
  import NetworkResult from './NetworkResult.svelte';
  import NodeDetails from './NodeDetails.svelte';
  import NodeSearch from './NodeSearch.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  let isStarted = $state(untrack(() => workspace.posts <= MOST_POSTS_AT_ONCE));
  const network = new Query((signal) => {
    if (!isStarted) return null;
    return engine
      .request('analysis.run', { recipe: { analysis: networkSpec.name, params: {} } }, signal)
      .then(async (run) => new Explorer(await loadNetwork(run, signal)));
  });
  const explorer = $derived(network.value);
</script>

<Screen asideLabel="Accounts">
  {#if !isStarted}
    <RunPrompt title={networkSpec.title} posts={workspace.posts} onrun={() => (isStarted = true)} />
  {:else if network.error}
    <Failure error={network.error} retry={network.retry} />
  {:else if !explorer}
    <Loading label="Building the graph" />
  {:else if explorer.data.graph.order === 0}
    <Message
      icon={Waypoints}
      title={explorer.data.run.warnings[0].message}
      hint="Add a file that has some."
    />
  {:else}
    {#key explorer}<NetworkResult {explorer} />{/key}
  {/if}
  {#snippet aside()}
    {#if explorer && explorer.data.graph.order > 0}
      <Section>
        <NodeSearch {explorer} />
        {#if explorer.selected === null}
          <p class="soft">Hover over an account to light up its neighbours. Click it for more.</p>
        {/if}
      </Section>
      {#if explorer.selected !== null}<NodeDetails {explorer} node={explorer.selected} />{/if}
    {/if}
  {/snippet}
</Screen>
