<script lang="ts">
  import type { StoredRun } from '../../core/contract/history/stored-run.ts';
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { resultTable } from '../models/result-rows.ts';
  import { openerOf } from '../models/row-opening.ts';
  import { app } from '../state/app.svelte.ts';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import type { HistoryModel } from './model.svelte.ts';

  let { model, run }: { model: HistoryModel; run: StoredRun } = $props();

  /** A run that the arrow keys only pass over is not unpacked. */
  const PAUSE_MS = 60;
  /** A larger table takes a moment to unpack, and so is not the one to open on. */
  const MOST_ROWS_AT_ONCE = 30_000;

  const tables = $derived(run.tables.filter(({ rows }) => rows > 0));
  let picked: string | undefined = $state();
  const table = $derived(
    tables.find(({ name }) => name === picked) ??
      tables.find(({ rows }) => rows <= MOST_ROWS_AT_ONCE) ??
      tables.at(0),
  );
  const name = $derived(table?.name ?? '');

  const id = $derived(run.id);
  const isRerunning = $derived(model.reruns[id] === 'running');
  // The engine may let a result go while other screens are in use, and a rerun brings all its rows.
  const occasion = $derived(app.screen === 'history' && JSON.stringify([id, name, isRerunning]));
  const opened = new Query((signal) => {
    if (!occasion || name === '') return null;
    const paused = new Promise((resume) => setTimeout(resume, PAUSE_MS));
    return paused.then(() => engine.request('history.open', { id, table: name }, signal));
  });

  const held = $derived(opened.value?.tables[name] ?? 0);
  const isPart = $derived(held > 0 && held < (table?.rows ?? 0));
  const source = $derived(
    opened.value && held > 0 ? engineRows(resultTable(opened.value, name)) : null,
  );
</script>

{#snippet rerun(label: string, style: string)}
  <button class={style} disabled={isRerunning} onclick={() => model.rerun(run)}>{label}</button>
{/snippet}

{#if table}
  <div class="wide" style:flex-basis="100%">
    <TablePanel
      title="Tables"
      name={isPart ? `${name}_head` : name}
      {source}
      onopen={opened.value && !isPart ? openerOf(opened.value, name) : undefined}
    >
      {#snippet heading()}
        <select
          class="input"
          aria-label="Table shown"
          bind:value={() => name, (it) => (picked = it)}
        >
          {#each tables as one (one.name)}
            <option value={one.name}>{one.name} · {countOf(one.rows, 'row')}</option>
          {/each}
        </select>
        {#if isPart}
          <span class="part soft small clipped">Only the first {formatCount(held)} are kept.</span>
          {@render rerun('Rerun for all', 'link small')}
        {/if}
      {/snippet}
      {#if opened.error}
        <Failure error={opened.error} retry={opened.retry} />
      {:else if opened.value && !opened.loading}
        <Message
          title="The rows of this table are not kept."
          hint="Tables go when their source is removed, and the oldest make room for new ones."
        >
          {@render rerun('Rerun for the rows', 'button')}
        </Message>
      {:else}
        <Loading label="Opening the tables" />
      {/if}
    </TablePanel>
  </div>
{/if}

<style>
  div {
    height: max(360px, 40vh);
  }
  .part {
    margin-left: var(--space-2);
  }
  .link {
    flex: none;
  }
</style>
