<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Section from '../../components/Section.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import Choice from '../../fields/Choice.svelte';
  import { isForScreen, undoKeys } from '../../state/undo-keys.ts';
  import Details from '../details/Details.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { withArticle } from '../model/wording.ts';
  import FilterControls from './FilterControls.svelte';
  import KeepNodes from './KeepNodes.svelte';
  import Landmarks from './Landmarks.svelte';
  import NodeSearch from './NodeSearch.svelte';
  import Paths from './Paths.svelte';

  /** `children` are the analysis's own settings. */
  let {
    workspace,
    explorer,
    children,
  }: { workspace: Workspace; explorer: Explorer; children: Snippet } = $props();

  const TABS = [
    { value: 'look', label: 'Look' },
    { value: 'filter', label: 'Filter' },
    { value: 'paths', label: 'Paths' },
    { value: 'details', label: 'Details' },
  ] as const;
  const { look, words } = $derived(explorer);
  let root: HTMLElement;

  function onkeydown(event: KeyboardEvent) {
    if (event.key === 'Escape' && isForScreen(event, root)) explorer.select(null);
  }
</script>

<svelte:window {onkeydown} />

<div class="top stack" bind:this={root} {@attach undoKeys(explorer.filters)}>
  <NodeSearch
    {explorer}
    label="Find {withArticle(words.noun)}"
    onpick={(node) => explorer.visit('node', node)}
  />
  <Tabs label="Controls" tabs={TABS} bind:value={explorer.tab} />
</div>
{#if explorer.tab === 'look'}
  <Section>
    <Choice
      label="Size by"
      help="A node’s area grows with this."
      choices={Object.entries(look.sizeChoices)}
      value={look.sizeBy}
      onchange={(name) => (look.sizeBy = name)}
    />
    <Choice
      label="Colour by"
      help="An edge takes the colour of the node that it points at."
      choices={Object.entries(look.colourChoices)}
      value={look.colourBy}
      onchange={(name) => (look.colourBy = name)}
    />
    <p class="soft">
      Hover over {withArticle(words.noun)} to light up its neighbours. Click it, an edge or a community’s
      name for more.
    </p>
  </Section>
  <Section title="More settings" folded>{@render children()}</Section>
  {#if look.keptTable}<KeepNodes {workspace} {explorer} />{/if}
{:else if explorer.tab === 'filter'}
  <FilterControls {explorer} />
{:else if explorer.tab === 'paths'}
  <Paths {explorer} />
  <Landmarks {explorer} />
{:else}
  <Details {explorer} />
{/if}

<style>
  .top {
    padding: var(--space-4) var(--space-4) 0;
  }
</style>
