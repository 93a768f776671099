<!-- @component Says which posts a query sees, and switches between the selection and all. -->
<script lang="ts">
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import { tooltip } from '../components/tooltip.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import type { Asking } from './asking.svelte.ts';

  let { asking, workspace }: { asking: Asking; workspace: Workspace } = $props();

  const HELP =
    'The selection narrows posts, hashtags, mentions, links and labels. main.posts has every post.';
  // The top bar counts only the collected posts.
  const all = $derived(
    countOf(workspace.posts, 'post') +
      (workspace.posts > workspace.collected ? ', with embedded' : ''),
  );
  const note = $derived.by(() => {
    if (asking.ignoresSelection) return `Asking of all ${all}.`;
    if (!asking.answer || asking.isRunning) return 'Asking of the selected posts.';
    const { selected } = asking.answer;
    if (selected === null) return 'The selection does not narrow these tables.';
    return `Asked of the selection: ${formatCount(selected)} of ${all}.`;
  });
</script>

<div class="row grow">
  {#if selection.where !== null}
    <span class="soft clipped" role="note">{note}</span>
    <button
      class="link"
      {@attach tooltip(HELP)}
      onclick={() => (asking.ignoresSelection = !asking.ignoresSelection)}
    >
      {asking.ignoresSelection ? 'Use the selection' : 'Ask of all posts'}
    </button>
  {/if}
</div>

<style>
  div {
    justify-content: end;
    padding-right: var(--space-2);
    white-space: nowrap;
  }
</style>
