<!-- @component Shows how files would be read, and lets each choice be changed first. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ImportOptions } from '../../core/contract/import-options.ts';
  import { countOf } from '../../core/contract/words.ts';
  import Dialog from '../components/Dialog.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import type { Question } from '../state/importer.svelte.ts';
  import ImportChoices from './ImportChoices.svelte';
  import PreviewPane from './PreviewPane.svelte';

  let { question }: { question: Question } = $props();

  const { groups, adding, answer } = untrack(() => question);
  let at = $state(0);
  let chosen: ImportOptions[] = $state.raw(groups.map(() => ({})));
  /** The latest that worked, so that the controls stay when a choice cannot be read. */
  let previews = $state.raw(groups.map(({ preview }) => preview));

  const group = $derived(groups[at]);
  const options = $derived(chosen[at]);
  const isLast = $derived(at === groups.length - 1);
  const trial = new Query((signal) => {
    const place = at;
    const body = { files: group.files.slice(0, 1), options, adding };
    const asked =
      Object.keys(options).length === 0
        ? Promise.resolve([group.preview])
        : engine.request('import.preview', body, signal);
    return asked.then(([found]) => {
      if (found && !signal.aborted)
        previews = previews.map((old, i) => (i === place ? found : old));
    });
  });

  let hasFocused = false;
  function focusOnceReady(button: HTMLElement) {
    if (trial.loading || hasFocused) return;
    requestAnimationFrame(() => {
      hasFocused ||= !trial.loading;
      button.focus();
    });
  }

  function change(next: ImportOptions) {
    chosen = chosen.map((old, i) => (i === at ? next : old));
  }
</script>

<Dialog label="Check how it is read" width={1120} sticky onclose={() => answer(null)}>
  <header>
    <h2 class="clipped">
      {group.preview.file}
      {#if group.files.length > 1}and {countOf(group.files.length - 1, 'file')} like it{/if}
    </h2>
    <p class="soft">
      {#if group.preview.layout.guessed}
        Roost does not know this layout, so it has guessed. Check the rows, and change what is
        wrong.
      {:else}
        This is {group.preview.layout.format}. You can keep more of it, or read it differently.
      {/if}
    </p>
  </header>
  {#key at}
    <div class="body">
      <div class="rows stack" aria-busy={trial.loading}>
        <PreviewPane preview={previews[at]} error={trial.error} />
      </div>
      <aside aria-label="How it is read">
        <ImportChoices preview={previews[at]} {options} onchange={change} />
      </aside>
    </div>
  {/key}
  <footer class="row">
    <button
      class="button quiet"
      disabled={Object.keys(options).length === 0}
      onclick={() => change({})}
    >
      Undo my changes
    </button>
    <span class="grow"></span>
    {#if groups.length > 1}<span class="soft">Layout {at + 1} of {groups.length}</span>{/if}
    <button class="button" onclick={() => answer(null)}>Cancel</button>
    {#if at > 0}<button class="button" onclick={() => at--}>Back</button>{/if}
    <button
      class="button primary"
      {@attach focusOnceReady}
      disabled={trial.loading || trial.error !== null}
      onclick={() => (isLast ? answer(chosen) : at++)}
    >
      {isLast ? 'Import' : 'Next'}
    </button>
  </footer>
</Dialog>

<style>
  header,
  footer {
    padding: var(--space-3) var(--space-4);
  }
  h2 {
    font-size: var(--text-large);
  }
  .body {
    display: flex;
    flex: 0 1 620px;
    min-height: 0;
    border-block: 1px solid var(--line);
  }
  .rows {
    flex: 1;
    padding: var(--space-4);
  }
  aside {
    flex: none;
    width: 340px;
    border-left: 1px solid var(--line);
    overflow: hidden auto;
  }
</style>
