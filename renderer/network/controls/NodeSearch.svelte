<script lang="ts">
  import Suggest from '../../components/Suggest.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import NodeName from './NodeName.svelte';

  interface Props {
    explorer: Explorer;
    label: string;
    onpick: (node: number) => void;
  }
  let { explorer, label, onpick }: Props = $props();

  const MOST = 8;
  const { data, words, look } = $derived(explorer);
  const folded = $derived(data.labels.map((name) => name.toLowerCase().replace(/^[@#]/, '')));
  const degree = $derived(data.measures[look.usualSize]);

  /** Exact matches first, then the best connected. */
  function find(text: string): number[] {
    const sought = text.replace(/^[@#]/, '').toLowerCase();
    if (sought === '') return [];
    const exactness = (node: number) => Number(folded[node] === sought || data.ids[node] === text);
    return folded
      .flatMap((name, node) => (name.includes(sought) || data.ids[node] === text ? node : []))
      .sort((a, b) => exactness(b) - exactness(a) || degree[b] - degree[a])
      .slice(0, MOST);
  }
</script>

<Suggest {label} nothing="No {words.noun} in the graph matches." {find} {onpick}>
  {#snippet option(node)}<NodeName {explorer} {node} count={degree[node]} />{/snippet}
</Suggest>
