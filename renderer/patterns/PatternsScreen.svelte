<script lang="ts">
  import { untrack } from 'svelte';
  import { patternsSpec } from '../../core/contract/analyses/patterns.ts';
  import type { PatternsParams } from '../../core/contract/analyses/patterns.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import type { Baskets } from '../../core/ml/patterns/baskets.ts';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import RunPrompt, { MOST_POSTS_AT_ONCE } from '../components/RunPrompt.svelte';
  import Screen from '../components/Screen.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { recordWhenSettled } from '../history/record.svelte.ts';
  import RunFailure from '../models/RunFailure.svelte';
  import { FollowedScope } from '../models/scope.svelte.ts';
  import SelectionNote from '../models/SelectionNote.svelte';
  import { takeRecipes } from '../models/take-recipe.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { restoreParams } from '../state/restore-params.ts';
  import { savedState } from '../state/saved-state.ts';
  import Controls from './Controls.svelte';
  import { Miner } from './miner.svelte.ts';
  import Results from './Results.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  let params = $state.raw(restoreParams(patternsSpec, savedState.read('patterns').params));
  const isQuick = untrack(() => workspace.collected <= MOST_POSTS_AT_ONCE);
  let isStarted = $state(isQuick);
  const scope = new FollowedScope(() => !isStarted || (isQuick && app.screen === 'patterns'));

  takeRecipes([patternsSpec.name], (recipe) => {
    change(restoreParams(patternsSpec, recipe.params));
    scope.catchUp();
    isStarted = true;
  });

  // Apart, so that moving a slider does not read the posts again.
  const { items, columns, per, countRetweets } = $derived(params);
  const lacksColumns = $derived(items === 'columns' && columns.length === 0);
  const prepared = new Query((signal) => {
    const recipe = {
      analysis: patternsSpec.name,
      params: { items, columns, per, countRetweets },
      where: scope.current.where,
    };
    return isStarted && !lacksColumns
      ? (engine.request('analysis.prepare', { recipe }, signal) as Promise<Baskets>)
      : null;
  });
  const baskets = $derived(prepared.loading ? null : prepared.value);
  const thresholds = $derived(
    baskets && {
      minSupport: params.minSupport ?? baskets.minSupport,
      minConfidence: params.minConfidence ?? baskets.minConfidence,
      maxItemsets: params.maxItemsets,
    },
  );
  const miner = new Miner(
    () => baskets,
    () => thresholds,
  );
  const error = $derived(prepared.error ?? miner.answer?.error);

  recordWhenSettled(() => {
    const { where, chips } = scope.current;
    return miner.answer?.mined ? { analysis: patternsSpec.name, params, where, chips } : null;
  });

  function change(next: Partial<PatternsParams>) {
    params = { ...params, ...next };
    savedState.write('patterns', { params });
  }
</script>

<Screen asideLabel="Pattern settings">
  {#if isStarted}<SelectionNote scope={scope.current} onrun={scope.catchUp} />{/if}
  {#if !isStarted}
    <RunPrompt
      title={patternsSpec.title}
      count={workspace.collected}
      onrun={() => (isStarted = true)}
    />
  {:else if lacksColumns}
    <Message title="Tick the columns to use as items." hint="Each is an item where it is true." />
  {:else if error}
    <RunFailure
      scope={scope.current}
      {error}
      retry={prepared.error ? prepared.retry : undefined}
      onfix={change}
    />
  {:else if miner.answer?.mined && thresholds}
    <Results
      mined={miner.answer.mined}
      params={{ ...params, ...thresholds }}
      scope={scope.current}
      onfix={change}
    />
  {:else}
    <Loading label="Filling the baskets" />
  {/if}
  {#snippet aside()}<Controls {workspace} {params} {thresholds} {change} />{/snippet}
</Screen>
