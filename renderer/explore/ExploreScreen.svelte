<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import { untrack } from 'svelte';
  import { overviewSpec } from '../../core/contract/analyses/overview.ts';
  import type { OverviewParams } from '../../core/contract/analyses/overview.ts';
  import type { Chip } from '../../core/contract/chips.ts';
  import { READING_ORDERS } from '../../core/contract/overview.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { handover } from '../state/handover.svelte.ts';
  import { restoreParams } from '../state/restore-params.ts';
  import { savedState } from '../state/saved-state.ts';
  import { undoKeys } from '../state/undo-keys.ts';
  import Dashboard from './Dashboard.svelte';
  import KeepOverview from './KeepOverview.svelte';
  import Reader from './Reader.svelte';
  import SearchBox from './SearchBox.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const COLLECTED: Chip = { is: 'value', field: 'collected', value: 1, label: '' };
  const saved = savedState.read('explore');
  let params = $state.raw(restoreParams(overviewSpec, saved.params ?? { top: 10 }));
  let order = $state(READING_ORDERS.find((one) => one === saved.order) ?? 'newest');
  let zoom = $state(false);
  const change = (next: Partial<OverviewParams>) => (params = { ...params, ...next });

  $effect(() => savedState.write('explore', { params, order }));
  $effect(() => {
    if (handover.recipe?.analysis !== overviewSpec.name) return;
    params = restoreParams(overviewSpec, handover.recipe.params);
    handover.recipe = null;
  });

  // Out of view, it leaves the engine to the screen that is in view.
  let chips = $state.raw(selection.chips);
  let kept = $state.raw(untrack(() => workspace.kept));
  $effect.pre(() => {
    if (app.screen === 'explore') [chips, kept] = [selection.chips, workspace.kept];
  });
  const rows = $derived(params.rows);
  const hasPosts = $derived(workspace.posts > 0);
  const shown = new Query((signal) => {
    const made = { params, kept };
    if (!hasPosts) return null;
    return engine
      .request('explore.dashboard', { chips, params, zoom }, signal)
      .then((overview) => ({ ...made, overview }));
  });
</script>

{#if !hasPosts}
  <Message icon={ChartColumn} title="There are no posts to explore." hint="Add a file of posts.">
    <button class="button" onclick={() => app.perform({ name: 'add' })}>Add files…</button>
  </Message>
{:else}
  <Screen asideLabel="Search and read">
    <div class="dashboard stack fading" aria-busy={shown.loading} {@attach undoKeys(selection)}>
      {#if shown.error}
        <Failure error={shown.error} retry={shown.retry} onfix={change} />
      {:else if !shown.value}
        <Loading label="Counting the posts" />
      {:else if shown.value.overview.posts === 0}
        <Message title="No post is in this selection." hint="Take a chip off to widen it.">
          {#if selection.canUndo}
            <button class="button" onclick={() => selection.undo()}>Undo</button>
          {/if}
          <button class="button" onclick={() => selection.set([])}>Select all posts</button>
        </Message>
      {:else}
        <Dashboard {...shown.value} onchange={change} bind:zoom />
      {/if}
    </div>
    {#snippet aside()}
      <div class="side">
        <Section>
          <SearchBox />
          {#if workspace.posts > workspace.collected}
            <label class="row" {@attach tooltip(overviewSpec.parameters.rows.help)}>
              <input
                type="checkbox"
                checked={rows === 'all'}
                onchange={() => change({ rows: rows === 'all' ? 'collected' : 'all' })}
              />
              Include embedded posts
            </label>
          {/if}
        </Section>
        <Reader chips={rows === 'all' ? chips : [...chips, COLLECTED]} bind:order />
        <KeepOverview {params} />
      </div>
    {/snippet}
  </Screen>
{/if}

<style>
  .dashboard {
    flex: 1 0 auto;
  }
  .side {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
