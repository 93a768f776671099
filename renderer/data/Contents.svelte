<!-- @component The posts, or one of the imported tables. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { countOf } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Message from '../components/Message.svelte';
  import { FollowedScope } from '../models/scope.svelte.ts';
  import SelectionNote from '../models/SelectionNote.svelte';
  import PostsTable from '../posts/PostsTable.svelte';
  import { app } from '../state/app.svelte.ts';
  import { engineRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  // No imported table can be named posts.
  const POSTS = 'posts';
  let picked = $state(app.report?.sources.at(0)?.table ?? POSTS);

  const choices = $derived([
    ...(workspace.posts > 0 ? [{ name: POSTS, rows: workspace.posts }] : []),
    ...workspace.tables,
  ]);
  const shown = $derived(choices.find(({ name }) => name === picked) ?? choices.at(0));
  const heading = $derived(workspace.tables.length > 0 ? picker : undefined);
  const scope = new FollowedScope(() => app.screen === 'data');
  // A new source for each state of the workspace, so that the rows are read again as it grows.
  const source = $derived(
    shown &&
      engineRows(
        shown.name === POSTS
          ? { kind: 'posts', chips: scope.current.chips }
          : { kind: 'imported', table: shown.name },
      ),
  );
</script>

{#if shown}<SelectionNote table={shown.name === POSTS ? null : shown.name} />{/if}
{#if !shown || !source}
  <Message
    icon={FileDown}
    title="This workspace is empty."
    hint="Drop files on the window to add them."
  >
    <button class="button" onclick={() => app.perform({ name: 'add' })}>Choose files…</button>
  </Message>
{:else if shown.name === POSTS}
  <PostsTable {source} {heading} />
{:else}
  <TablePanel title="Table" name={shown.name} {source} {heading} />
{/if}

{#snippet picker()}
  <select
    class="input"
    aria-label="Table shown"
    value={shown?.name}
    onchange={({ currentTarget }) => (picked = currentTarget.value)}
  >
    {#each choices as { name, rows } (name)}
      <option value={name}>{name} · {countOf(rows, 'row')}</option>
    {/each}
  </select>
{/snippet}
