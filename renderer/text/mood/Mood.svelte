<script lang="ts">
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Rows from '../../models/Rows.svelte';
  import Compared from '../Compared.svelte';
  import NeedsScores from '../NeedsScores.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import type { MoodRow } from './groups.ts';
  import MoodResult from './MoodResult.svelte';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();

  const caveat = $derived(
    (study.scorer === study.lexicon
      ? 'The lexicon scores both sides.'
      : 'One model, trained without the selection in force, scores both sides.') +
      ' A retweet counts again, so one much-shared post can move a share.',
  );
</script>

<Compared {caveat} live={study.scorer} doing="Scoring the posts" onrun={study.rescore}>
  {#snippet idle()}<NeedsScores {workspace} {study} />{/snippet}
  {#snippet children(run, comparison)}
    <Rows {run} table="mood">
      {#snippet children(rows: MoodRow[])}<MoodResult
          {run}
          scope={study.scorer.scope}
          {rows}
          {comparison}
        />{/snippet}
    </Rows>
  {/snippet}
</Compared>
