<script lang="ts">
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Rows from '../../models/Rows.svelte';
  import RunState from '../../models/RunState.svelte';
  import NeedsScores from '../NeedsScores.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import type { MoodRow } from './groups.ts';
  import MoodResult from './MoodResult.svelte';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();
</script>

<RunState live={study.scorer} doing="Scoring the posts" onrun={study.rescore}>
  {#snippet idle()}<NeedsScores {workspace} {study} />{/snippet}
  {#snippet children(run)}
    <Rows {run} table="mood">
      {#snippet children(rows: MoodRow[])}<MoodResult {run} {rows} />{/snippet}
    </Rows>
  {/snippet}
</RunState>
