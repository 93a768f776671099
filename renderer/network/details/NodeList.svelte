<!-- @component Nodes with a count each, the highest first. -->
<script lang="ts">
  import { formatCount } from '../../../core/contract/words.ts';
  import Section from '../../components/Section.svelte';
  import NodeName from '../controls/NodeName.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';

  interface Props {
    explorer: Explorer;
    title: string;
    /** With an edge, the count is its weight and opens it. */
    entries: { node: number; count: number; edge?: number }[];
  }
  let { explorer, title, entries }: Props = $props();

  let listed = $state(5);
  const { degree } = $derived(explorer.data.measures);
  const ranked = $derived(
    [...entries].sort((a, b) => b.count - a.count || degree[b.node] - degree[a.node]),
  );
</script>

{#if entries.length > 0}
  <Section {title}>
    {#snippet actions()}<span class="soft small">{formatCount(entries.length)}</span>{/snippet}
    <ul>
      {#each ranked.slice(0, listed) as { node, count, edge }, at (at)}
        <li>
          <button class="item grow" onclick={() => explorer.visit('node', node)}>
            <NodeName {explorer} {node} count={edge === undefined ? count : undefined} />
          </button>
          {#if edge !== undefined}
            <button class="button quiet small" onclick={() => explorer.visit('edge', edge)}>
              {explorer.describeWeight(edge)}
            </button>
          {/if}
        </li>
      {/each}
    </ul>
    {#if listed < entries.length}
      <button class="link small" onclick={() => (listed += 25)}>Show more</button>
    {/if}
  </Section>
{/if}

<style>
  ul {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
  }
  li {
    display: flex;
  }
  .button {
    font-weight: 400;
  }
</style>
