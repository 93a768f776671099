<script lang="ts">
  import { formatCount } from '../../core/contract/words.ts';
  import Suggest from '../components/Suggest.svelte';
  import type { Explorer } from './explorer.svelte.ts';

  let { explorer }: { explorer: Explorer } = $props();

  const MOST = 8;
  const { data, scene } = $derived(explorer);
  const folded = $derived(data.labels.map((label) => label.toLowerCase()));

  /** Exact matches first, then by prominence. */
  function find(text: string): number[] {
    const sought = text.replace(/^[@#]/, '').toLowerCase();
    if (sought === '') return [];
    const isExact = (node: number) => folded[node] === sought || data.ids[node] === sought;
    const found = [
      ...scene.ranked.filter((node) => folded[node].includes(sought) || isExact(node)),
    ];
    return [...found.filter(isExact), ...found.filter((node) => !isExact(node))].slice(0, MOST);
  }
</script>

<Suggest
  label="Find an account"
  nothing="No account in the graph matches."
  {find}
  onpick={(node) => explorer.visit(node)}
>
  {#snippet option(node)}
    <span class="swatch" style:background={scene.palette[scene.colourOf[node]]}></span>
    <bdi class="grow clipped">{data.labels[node]}</bdi>
    <span class="soft small">{formatCount(data.inDegree[node])}</span>
  {/snippet}
</Suggest>
