<script lang="ts">
  import Shapes from '@lucide/svelte/icons/shapes';
  import { topicsSpec } from '../../../core/contract/analyses/topics.ts';
  import Message from '../../components/Message.svelte';
  import Rows from '../../models/Rows.svelte';
  import Compared from '../Compared.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import type { Topic } from './TopicsResult.svelte';
  import TopicsResult from './TopicsResult.svelte';

  let { study }: { study: TextStudy } = $props();

  const CAVEAT =
    'These are the topics of all posts, since both sides need the same ones. A retweet counts again, ' +
    'so one much-shared post can move a share.';
</script>

<Compared
  caveat={CAVEAT}
  onrun={() => study.findTopics()}
  live={study.topics}
  doing="Finding topics"
>
  {#snippet idle()}
    <Message
      icon={Shapes}
      title={topicsSpec.title}
      hint="Roost tries several numbers of topics, and keeps the one whose words hang together best."
    >
      <button class="button large primary" onclick={() => study.findTopics()}>Run</button>
    </Message>
  {/snippet}
  {#snippet children(run, comparison)}
    <Rows {run} table="topics">
      {#snippet children(topics: Topic[])}<TopicsResult
          {run}
          {topics}
          {comparison}
          onchange={study.findTopics}
        />{/snippet}
    </Rows>
  {/snippet}
</Compared>
