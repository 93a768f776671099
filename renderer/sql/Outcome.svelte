<!-- @component The answer to the latest query, or why there is none. -->
<script lang="ts">
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import { READY_QUESTIONS } from '../../core/contract/ready-questions.ts';
  import type { Answer } from '../../core/contract/requests/sql.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { selection } from '../selection/selection.svelte.ts';
  import AnswerTable from './AnswerTable.svelte';
  import type { Asking } from './asking.svelte.ts';
  import QuickChart from './QuickChart.svelte';

  interface Props {
    asking: Asking;
    view: 'table' | 'chart';
    nameOf: (sql: string) => string | undefined;
  }
  let { asking, view, nameOf }: Props = $props();

  const CUT = {
    code: 'answer-cut',
    message:
      'The query had more to give, and was stopped at the most that an answer holds. Narrow it, ' +
      'or run it with roost sql, which has no limit.',
  };

  function whyEmpty({ sql, selected }: Answer & { sql: string }): string {
    if (selection.where !== null && selected !== null)
      return 'Loosen its conditions, or the selection.';
    const isReady = READY_QUESTIONS.some((question) => question.sql === sql);
    return isReady ? 'Your files may not record what it asks about.' : 'Loosen its conditions.';
  }
</script>

{#if asking.error}
  <Failure error={asking.error} />
{:else if asking.isRunning}
  <Loading label="Running the query" />
{:else if !asking.answer}
  <Message
    icon={SquareTerminal}
    title="Run the query, or choose a ready question."
    hint="Queries only read, so nothing here can change your workspace."
  />
{:else}
  {@const { answer } = asking}
  {@const title = nameOf(answer.sql) ?? 'Answer'}
  {@const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}
  <Warnings warnings={answer.isCut ? [CUT] : []} />
  {#if answer.rows === 0}
    <Message title="No rows meet this query." hint={whyEmpty(answer)} />
  {:else if view === 'table'}
    <AnswerTable {answer} {title} {name} />
  {:else}
    <QuickChart {answer} {title} {name} />
  {/if}
{/if}
