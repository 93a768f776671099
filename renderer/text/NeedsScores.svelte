<!-- @component Stands in for a view of the posts' scores, before there are any. -->
<script lang="ts">
  import MessageSquareText from '@lucide/svelte/icons/message-square-text';
  import { sentimentSpec } from '../../core/contract/analyses/sentiment.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Message from '../components/Message.svelte';
  import RunPrompt from '../components/RunPrompt.svelte';
  import type { TextStudy } from './study.svelte.ts';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();
</script>

{#if workspace.collected > 0}
  <RunPrompt title={sentimentSpec.title} count={workspace.collected} onrun={study.readMood} />
{:else}
  <Message
    icon={MessageSquareText}
    title="This workspace has no posts."
    hint="Add some to score them. Train and Topics work on tables too."
  />
{/if}
