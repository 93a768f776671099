<script lang="ts">
  import type { CoordinationParams } from '../../../core/contract/analyses/coordination.ts';
  import Finding from '../../components/Finding.svelte';
  import RunPrompt from '../../components/RunPrompt.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import Rows from '../../models/Rows.svelte';
  import RunState from '../../models/RunState.svelte';
  import type { StandingRun } from '../../models/standing-run.svelte.ts';
  import { beyondHeadline, findingOf } from './finding.ts';
  import Groups from './Groups.svelte';
  import type { Group } from './Groups.svelte';

  let { together, count }: { together: StandingRun<CoordinationParams>; count: number } = $props();

  const MOST_LISTED = 200;
</script>

<RunState live={together.live} doing="Comparing the times" onrun={together.scope.catchUp}>
  {#snippet idle()}
    <RunPrompt title={together.spec.title} {count} onrun={together.want} />
  {/snippet}
  {#snippet children(run)}
    <Finding {...findingOf(run)} />
    <Warnings warnings={beyondHeadline(run)} onfix={together.change} />
    <Rows {run} table="groups" most={MOST_LISTED}>
      {#snippet children(groups: Group[])}<Groups {run} {groups} />{/snippet}
    </Rows>
  {/snippet}
</RunState>
