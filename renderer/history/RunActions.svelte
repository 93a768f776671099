<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Copy from '@lucide/svelte/icons/copy';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { keyMetrics } from '../../core/contract/history/naming.ts';
  import { recipeOf } from '../../core/contract/history/stored-run.ts';
  import type { StoredRun } from '../../core/contract/history/stored-run.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import { handover, SCREEN_OF } from '../state/handover.svelte.ts';
  import type { HistoryModel } from './model.svelte.ts';
  import { copyCommand } from './shell.svelte.ts';

  let { model, run, path }: { model: HistoryModel; run: StoredRun; path: string } = $props();

  const MOST_OFFERED = 30;
  const rerun = $derived(model.reruns[run.id]);
  const others = $derived(
    model.all
      .filter(({ id, analysis }) => analysis === run.analysis && id !== run.id)
      .slice(0, MOST_OFFERED),
  );

  function open() {
    selection.set(run.chips);
    handover.showRecipe(recipeOf(run));
  }
</script>

<div class="actions row">
  <button class="button primary" disabled={!SCREEN_OF[run.analysis]} onclick={open}>
    Open in its screen
  </button>
  <button class="button" disabled={rerun === 'running'} onclick={() => model.rerun(run)}>
    <RotateCw size={14} />
    {rerun === 'running' ? 'Rerunning…' : 'Rerun'}
  </button>
  <button class="button" onclick={() => copyCommand(path, run)}>
    <Copy size={14} /> Copy command
  </button>
  {#if others.length > 0}
    <select
      class="input"
      aria-label="Compare with"
      onchange={({ currentTarget }) => model.chooseAll([run.id, Number(currentTarget.value)])}
    >
      <option hidden selected>Compare with…</option>
      {#each others as { id, analysis, metrics, selection: named } (id)}
        <option value={id}>
          Run {id} · {keyMetrics(analysis, metrics, 1)} · {named.slice(0, 60)}
        </option>
      {/each}
    </select>
  {/if}
</div>
{#if typeof rerun === 'object'}
  {@const { isSame, verdict, keptAs } = rerun}
  {@const Icon = isSame ? CircleCheck : TriangleAlert}
  <div class="verdict row" class:isSame role="status" aria-label="Rerun">
    <Icon size={16} />
    <p class="grow">{verdict}</p>
    {#if keptAs !== null && model.all.some(({ id }) => id === keptAs)}
      <button class="button" onclick={() => model.chooseAll([run.id, keptAs])}>
        Compare with run {keptAs}
      </button>
    {/if}
  </div>
{/if}

<style>
  .actions {
    flex-wrap: wrap;
  }
  select {
    width: 140px;
    font-weight: 500;
  }
  .verdict {
    flex: none;
    gap: var(--space-3);
    min-height: 44px;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--caution-wash);
    color: var(--caution);
  }
  .isSame {
    background: var(--surface-sunken);
    color: var(--good);
  }
  p,
  .verdict button {
    color: var(--ink);
    overflow-wrap: anywhere;
  }
</style>
