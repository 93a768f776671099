<!-- @component A post's text, with what the selection searches for marked. -->
<script lang="ts">
  import { highlight, parseSearch } from '../../core/contract/search.ts';
  import { selection } from '../selection/selection.svelte.ts';

  let { text }: { text: string } = $props();

  const searches = $derived(
    selection.chips.flatMap((chip) =>
      chip.is === 'search' && !chip.not ? parseSearch(chip.text) : [],
    ),
  );
</script>

{#each highlight(text, searches) as piece, at (at)}
  {#if piece.marked}<mark>{piece.text}</mark>{:else}{piece.text}{/if}
{/each}

<style>
  mark {
    border-radius: 2px;
    background: var(--highlight);
    color: inherit;
  }
</style>
