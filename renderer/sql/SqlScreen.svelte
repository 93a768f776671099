<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { READY_QUESTIONS } from '../../core/contract/ready-questions.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Screen from '../components/Screen.svelte';
  import Section from '../components/Section.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { shortcutOf } from '../frame/commands.ts';
  import { app } from '../state/app.svelte.ts';
  import { Asking } from './asking.svelte.ts';
  import { Editor } from './editor.ts';
  import { Notebook, openingQuery } from './notebook.svelte.ts';
  import Outcome from './Outcome.svelte';
  import Queries from './Queries.svelte';
  import Schema from './Schema.svelte';
  import Scope from './Scope.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const VIEWS = [
    { value: 'table', label: 'Table' },
    { value: 'chart', label: 'Chart' },
  ] as const;
  const SIDES = [
    { value: 'queries', label: 'Queries' },
    { value: 'tables', label: 'Tables' },
  ] as const;

  const opening = untrack(() => openingQuery(workspace));
  const notebook = new Notebook(opening);
  const asking = new Asking();
  let editor: Editor | undefined = $state.raw();
  let view: 'table' | 'chart' = $state('table');
  let side: 'queries' | 'tables' = $state('queries');

  // Other screens add results and columns, so the tables are read again on each visit.
  const tables = new Query(() => {
    const isShown = app.screen === 'sql' && app.workspace === workspace;
    return isShown ? engine.request('sql.tables', {}) : null;
  });
  $effect(() => {
    if (tables.value) editor?.offer(tables.value);
  });

  // Any other query might never end, so it waits to be run.
  if ([opening, ...READY_QUESTIONS.map(({ sql }) => sql)].includes(notebook.draft)) run();

  function run() {
    asking.ask(notebook.draft);
  }

  function pick(sql: string) {
    editor?.replace(sql);
    run();
  }

  function edit(host: HTMLElement) {
    const onchange = (text: string) => (notebook.draft = text);
    const made = untrack(() => new Editor(host, { text: notebook.draft, onchange, onrun: run }));
    editor = made;
    return () => made.destroy();
  }
</script>

<Screen asideLabel="Queries and tables">
  <div class="editor" {@attach edit}></div>
  <div class="row">
    <button class="button primary" onclick={run}><Play size={14} /> Run</button>
    {#if asking.isRunning}
      <button class="button" onclick={() => asking.stop()}><Square size={14} /> Stop</button>
    {:else}
      <kbd class="soft small">{shortcutOf({ key: 'Enter' })}</kbd>
    {/if}
    <Scope {asking} {workspace} />
    <Tabs label="Show the answer as" tabs={VIEWS} bind:value={view} />
  </div>
  <Outcome {asking} {view} nameOf={(sql: string) => notebook.nameOf(sql)} />

  {#snippet aside()}
    <Section><Tabs label="Browse" tabs={SIDES} bind:value={side} /></Section>
    {#if side === 'queries'}
      <Queries {notebook} onpick={pick} />
    {:else if tables.error}
      <Section><p role="alert">{tables.error.message} {tables.error.hint}</p></Section>
    {:else if tables.value}
      <Schema
        tables={tables.value}
        onpick={pick}
        oninsert={(name: string) => editor?.insert(name)}
      />
    {/if}
  {/snippet}
</Screen>

<style>
  .editor {
    flex: none;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
  .editor:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  kbd {
    font-family: inherit;
    white-space: nowrap;
  }
</style>
