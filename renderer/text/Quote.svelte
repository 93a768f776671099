<!-- @component A text in a list. It opens its post, if it has one. -->
<script lang="ts">
  import { details } from '../state/details.svelte.ts';

  let { text, id }: { text: string; id: string | null } = $props();
</script>

{#if id === null}
  <p dir="auto"><span>{text}</span></p>
{:else}
  <button class="item" dir="auto" onclick={() => details.open('post', id)}>
    <span>{text}</span>
  </button>
{/if}

<style>
  p,
  button {
    padding: var(--space-2);
    border-top: 1px solid var(--line);
    border-radius: 0;
  }
  span {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
</style>
