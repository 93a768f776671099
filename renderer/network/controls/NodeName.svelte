<script lang="ts">
  import { formatNumber } from '../../../core/contract/words.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';

  let { explorer, node, count }: { explorer: Explorer; node: number; count?: number } = $props();

  const { classes, classOf } = $derived(explorer.look.colouring);
</script>

<span class="swatch" style:background={classes[classOf[node]].colour}></span>
<bdi class="grow clipped">{explorer.data.labels[node]}</bdi>
{#if count !== undefined}<span class="soft small">{formatNumber(count)}</span>{/if}
