<script lang="ts">
  import Shapes from '@lucide/svelte/icons/shapes';
  import { topicsSpec } from '../../../core/contract/analyses/topics.ts';
  import Message from '../../components/Message.svelte';
  import Rows from '../../models/Rows.svelte';
  import RunState from '../../models/RunState.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import type { Topic } from './TopicsResult.svelte';
  import TopicsResult from './TopicsResult.svelte';

  let { study }: { study: TextStudy } = $props();
</script>

<RunState live={study.topics} doing="Finding topics">
  {#snippet idle()}
    <Message
      icon={Shapes}
      title={topicsSpec.title}
      hint="Roost tries several numbers of topics, and keeps the one whose words hang together best."
    >
      <button class="button large primary" onclick={() => study.findTopics()}>Run</button>
    </Message>
  {/snippet}
  {#snippet children(run)}
    <Rows {run} table="topics">
      {#snippet children(topics: Topic[])}<TopicsResult
          {run}
          {topics}
          onchange={study.findTopics}
        />{/snippet}
    </Rows>
  {/snippet}
</RunState>
