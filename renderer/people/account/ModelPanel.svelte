<!-- @component What one fitted model says of the account, with the export of its list for everyone. -->
<script lang="ts" generics="Answer extends { reason: string | null }">
  import type { Snippet } from 'svelte';
  import type { Params } from '../../../core/contract/parameters.ts';
  import type { Run } from '../../../core/contract/requests.ts';
  import Failure from '../../components/Failure.svelte';
  import Loading from '../../components/Loading.svelte';
  import Message from '../../components/Message.svelte';
  import Panel from '../../components/Panel.svelte';
  import { Query } from '../../engine/query.svelte.ts';
  import TableExport from '../../export/TableExport.svelte';
  import type { LiveRun } from '../../models/live-run.svelte.ts';
  import { resultTable } from '../../models/result-rows.ts';
  import RunFailure from '../../models/RunFailure.svelte';
  import { runUnder } from '../../models/scope.svelte.ts';
  import { engineRows } from '../../table/row-source.ts';

  interface Props {
    title: string;
    note: string;
    model: { live: LiveRun; isWanted: boolean; want: () => void };
    /** The table that lists every account. */
    table: string;
    ask: (run: string, signal: AbortSignal) => Promise<Answer>;
    /** What spares the export's fit work that does not change the lists. */
    forExport?: Params;
    children: Snippet<[Answer]>;
  }
  let { title, note, model, table, ask, forExport, children }: Props = $props();

  const { live, want } = $derived(model);
  const answer = new Query((signal) => live.run && ask(live.run.id, signal));

  /** A run's parameters have the settings that it chose, so they are not searched for again. */
  const everyone =
    ({ analysis, params }: Run) =>
    async () => {
      const run = await runUnder(live.scope, {
        analysis,
        params: { ...params, ...forExport, lists: true },
      });
      return engineRows(resultTable(run, table));
    };
</script>

<Panel {title} {note}>
  {#snippet actions()}
    <TableExport
      name={table}
      label="Export all"
      help="Saves this list for every account, as CSV."
      rows={live.run ? everyone(live.run) : null}
    />
  {/snippet}
  {#if !model.isWanted}
    <Message title="This takes a little while to fit.">
      <button class="button primary" onclick={want}>Run</button>
    </Message>
  {:else if live.error}
    <RunFailure scope={live.scope} error={live.error} retry={live.retry} />
  {:else if answer.error}
    <Failure error={answer.error} retry={live.retry} />
  {:else if !answer.value || answer.loading}
    <Loading label={live.isRunning ? 'Fitting' : 'Looking'} />
  {:else if answer.value.reason}
    <p class="reason soft" role="status">
      {live.scope.where === null ? '' : 'Under this selection: '}{answer.value.reason}
    </p>
  {:else}
    <ol>{@render children(answer.value)}</ol>
  {/if}
</Panel>

<style>
  .reason {
    padding: var(--space-4);
    overflow-wrap: anywhere;
  }
  ol > :global(li) {
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
