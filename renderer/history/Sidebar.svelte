<!-- @component The list of runs, under its filter and above what can be done with those chosen. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { capitalised } from '../../core/contract/history/naming.ts';
  import { formatCount } from '../../core/contract/words.ts';
  import ReportButton from '../report/ReportButton.svelte';
  import DeleteDialog from './DeleteDialog.svelte';
  import type { HistoryModel } from './model.svelte.ts';
  import { recording } from './record.svelte.ts';
  import RunList from './RunList.svelte';

  let { model }: { model: HistoryModel } = $props();

  let doomed: number[] = $state.raw([]);
  const ids = $derived(model.chosen.map(({ id }) => id));
  const counts = $derived.by(() => {
    const byName: Record<string, number | undefined> = {};
    for (const { analysis } of model.all) byName[analysis] = (byName[analysis] ?? 0) + 1;
    return Object.entries(byName).sort(([one], [other]) => one.localeCompare(other));
  });
</script>

<aside aria-label="History of runs">
  <header class="row">
    <select
      class="input grow"
      aria-label="Analysis"
      bind:value={() => model.analysis, (analysis) => model.filter(analysis)}
    >
      <option value="">All analyses · {formatCount(model.all.length)}</option>
      {#each counts as [analysis, count] (analysis)}
        <option value={analysis}>{capitalised(analysis)} · {formatCount(count ?? 0)}</option>
      {/each}
    </select>
    {#if recording.waiting > 0}<span class="soft small" role="status">Keeping a run…</span>{/if}
  </header>
  <RunList {model} ondelete={() => (doomed = ids)} />
  <footer class="row" role="group" aria-label="Chosen runs">
    <span class="grow clipped soft">{formatCount(ids.length)} chosen</span>
    <ReportButton {ids} />
    <button class="button" disabled={ids.length === 0} onclick={() => (doomed = ids)}>
      <Trash2 size={14} /> Delete…
    </button>
  </footer>
</aside>
{#if doomed.length > 0}
  <DeleteDialog ids={doomed} ondelete={() => model.delete(doomed)} onclose={() => (doomed = [])} />
{/if}

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--aside-width);
    border-right: 1px solid var(--line);
  }
  header,
  footer {
    flex: none;
    padding: var(--space-3);
  }
  footer {
    border-top: 1px solid var(--line);
  }
</style>
