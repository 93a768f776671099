<!-- @component What one fitted model says of the account, with the export of its list for everyone. -->
<script lang="ts" generics="Answer extends { reason: string | null }">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Recipe } from '../../../core/contract/analysis.ts';
  import Failure from '../../components/Failure.svelte';
  import Loading from '../../components/Loading.svelte';
  import Message from '../../components/Message.svelte';
  import Panel from '../../components/Panel.svelte';
  import { tooltip } from '../../components/tooltip.ts';
  import { engine } from '../../engine/client.svelte.ts';
  import { Query } from '../../engine/query.svelte.ts';
  import { saveAs } from '../../engine/save.ts';
  import type { LiveRun } from '../../models/live-run.svelte.ts';
  import { resultTable } from '../../models/result-rows.ts';

  interface Props {
    title: string;
    note: string;
    model: { live: LiveRun; isWanted: boolean };
    /** The table that lists every account. */
    table: string;
    ask: (run: string, signal: AbortSignal) => Promise<Answer>;
    onrun: () => void;
    children: Snippet<[Answer]>;
  }
  let { title, note, model, table, ask, onrun, children }: Props = $props();

  const { live } = $derived(model);
  const answer = new Query((signal) => live.run && ask(live.run.id, signal));

  function saveAll({ analysis, params }: Recipe) {
    void saveAs(`${table}.csv`, async (target) => {
      const run = await engine.request('analysis.run', {
        recipe: { analysis, params: { ...params, lists: true } },
      });
      return engine.request('table.export', { table: resultTable(run, table), sort: null, target });
    });
  }
</script>

<Panel {title} {note}>
  {#snippet actions()}
    <button
      class="button quiet"
      disabled={!live.run}
      onclick={() => live.recipe && saveAll(live.recipe)}
      {@attach tooltip('Saves this list for every account, as CSV.')}
    >
      <Download size={14} /> Export all
    </button>
  {/snippet}
  {#if !model.isWanted}
    <Message title="This takes a little while to fit.">
      <button class="button primary" onclick={onrun}>Run</button>
    </Message>
  {:else if live.error}
    <Failure error={live.error} retry={live.retry} />
  {:else if answer.error}
    <Failure error={answer.error} retry={live.retry} />
  {:else if !answer.value || answer.loading}
    <Loading label={live.isRunning ? 'Fitting' : 'Looking'} />
  {:else if answer.value.reason}
    <p class="reason soft" role="status">{answer.value.reason}</p>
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
