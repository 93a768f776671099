<!-- @component The saved queries and the ready questions. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { READY_QUESTIONS } from '../../core/contract/ready-questions.ts';
  import type { NamedQuery } from '../../core/contract/ready-questions.ts';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import NameForm from '../models/NameForm.svelte';
  import type { Notebook } from './notebook.svelte.ts';

  let { notebook, onpick }: { notebook: Notebook; onpick: (sql: string) => void } = $props();

  let removed: NamedQuery | null = $state.raw(null);

  function remove(query: NamedQuery) {
    notebook.forget(query);
    removed = query;
  }

  function save(query: NamedQuery) {
    notebook.save(query);
    if (query.name === removed?.name) removed = null;
  }
</script>

{#snippet choice({ name, sql }: NamedQuery)}
  <button class="item grow" aria-pressed={sql === notebook.draft} onclick={() => onpick(sql)}>
    <bdi class="clipped">{name}</bdi>
  </button>
{/snippet}

<Section title="Saved queries">
  <NameForm
    label="Name this query"
    help="Keeps the query in the editor with this workspace."
    action="Save"
    suggested=""
    taken={notebook.saved.map(({ name }) => name)}
    onsubmit={(name) => save({ name, sql: notebook.draft })}
  />
  <ul hidden={notebook.saved.length === 0}>
    {#each notebook.saved as query, at (at)}
      <li class="row">
        {@render choice(query)}
        <IconButton icon={Trash} label="Delete {query.name}" onclick={() => remove(query)} />
      </li>
    {/each}
  </ul>
  {#if removed}
    <p class="row" role="status">
      <span class="grow clipped soft">Deleted <bdi>{removed.name}</bdi></span>
      <button class="link" onclick={() => removed && save(removed)}>Undo</button>
    </p>
  {/if}
</Section>
<Section title="Ready questions">
  <ul>
    {#each READY_QUESTIONS as question (question.name)}<li>{@render choice(question)}</li>{/each}
  </ul>
</Section>

<style>
  ul {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    font-weight: 500;
  }
</style>
