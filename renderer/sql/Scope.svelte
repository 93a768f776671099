<!-- @component Says which posts a query sees, and switches between the selection and all. -->
<script lang="ts">
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import { tooltip } from '../components/tooltip.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import type { Asking } from './asking.svelte.ts';

  let { asking, total }: { asking: Asking; total: number } = $props();

  const HELP =
    'The selection narrows posts, hashtags, mentions, links and labels. main.posts has every post.';
  const note = $derived.by(() => {
    if (asking.ignoresSelection) return `Asking of all ${countOf(total, 'post')}.`;
    if (!asking.answer || asking.isRunning) return 'Asking of the selected posts.';
    const { selected } = asking.answer;
    if (selected === null) return 'The selection does not narrow these tables.';
    return `Asked of the selection: ${formatCount(selected)} of ${countOf(total, 'post')}.`;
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
