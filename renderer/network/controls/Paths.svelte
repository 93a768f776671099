<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import X from '@lucide/svelte/icons/x';
  import { tableOf } from '../../../core/contract/table.ts';
  import { countOf, formatNumber } from '../../../core/contract/words.ts';
  import IconButton from '../../components/IconButton.svelte';
  import Section from '../../components/Section.svelte';
  import { saveTable } from '../../export/save-export.ts';
  import { localRows } from '../../table/row-source.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import NodeName from './NodeName.svelte';
  import NodeSearch from './NodeSearch.svelte';

  let { explorer }: { explorer: Explorer } = $props();

  const ENDS = [
    ['from', 'From'],
    ['to', 'To'],
  ] as const;
  const MOST_SHOWN = 5;
  const { data, routes, words } = $derived(explorer);
  const found = $derived(routes.paths);

  $effect(() => {
    if (found?.nodes.length) explorer.framed = found.nodes;
  });

  function save(paths: number[][]) {
    const steps = paths.flatMap((nodes, path) => nodes.map((node, step) => ({ path, step, node })));
    const table = tableOf({
      path: steps.map(({ path }) => path),
      step: steps.map(({ step }) => step),
      id: steps.map(({ node }) => data.ids[node]),
      label: steps.map(({ node }) => data.labels[node]),
    });
    void saveTable('paths', 'csv', () => localRows(table));
  }
</script>

<Section title="Shortest paths">
  {#snippet actions()}
    <IconButton
      icon={ArrowUpDown}
      label="Swap the ends"
      disabled={!found}
      onclick={() => ([routes.from, routes.to] = [routes.to, routes.from])}
    />
  {/snippet}
  {#each ENDS as [end, label] (end)}
    {@const node = routes[end]}
    {#if node === null}
      <NodeSearch {explorer} {label} onpick={(picked) => explorer.setEnd(end, picked)} />
    {:else}
      <div class="row">
        <span class="end soft">{label}</span>
        <NodeName {explorer} {node} />
        <IconButton icon={X} label="Clear “{label}”" onclick={() => explorer.setEnd(end, null)} />
      </div>
    {/if}
  {/each}
  {#if data.isDirected}
    <label class="row">
      <input type="checkbox" bind:checked={routes.followsDirection} /> Follow the edges’ direction
    </label>
  {/if}
  {#if !found}
    <p class="soft">Search for two {words.noun}s, or click them in the graph.</p>
  {:else if found.hops === null}
    {@const isApart =
      data.measures.component[routes.from ?? 0] !== data.measures.component[routes.to ?? 0]}
    <p role="status">
      {isApart
        ? 'No path joins them: they are in different components.'
        : 'No path leads that way.'}
    </p>
    {#if !isApart}
      <button class="button" onclick={() => (routes.followsDirection = false)}>
        Ignore direction
      </button>
    {/if}
  {:else}
    <p role="status">
      {formatNumber(found.count)} shortest {found.count === 1 ? 'path' : 'paths'} of {countOf(
        found.hops,
        'hop',
      )}.
    </p>
    <label class="row">
      <input type="checkbox" bind:checked={explorer.lightsPaths} /> Light them up
    </label>
    <ol class="stack" aria-label="Paths">
      {#each found.paths.slice(0, MOST_SHOWN) as path, at (at)}
        <li>
          {#each path as node, step (node)}
            {#if step > 0}<span class="soft">{routes.followsDirection ? ' → ' : ' – '}</span>{/if}
            <button class="link" onclick={() => explorer.visit('node', node)}>
              <bdi>{data.labels[node]}</bdi>
            </button>
          {/each}
        </li>
      {/each}
    </ol>
    <button class="link small" onclick={() => save(found.paths)}>
      Export {found.paths.length < found.count ? `the first ${found.paths.length}` : 'them'} as CSV
    </button>
  {/if}
</Section>

<style>
  .end {
    width: 36px;
  }
  ol {
    margin: 0;
    padding: 0;
    gap: var(--space-2);
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
