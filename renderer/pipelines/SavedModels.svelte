<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { listOf } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { saveAs } from '../engine/save.ts';
  import { pseudonyms } from '../export/pseudonyms.svelte.ts';
  import { host } from '../host/index.ts';
  import { modelsChanged, savedModels } from '../models/saved-models.svelte.ts';
  import SourcePicker from '../models/SourcePicker.svelte';
  import { notices } from '../state/notices.svelte.ts';
  import type { Draft } from './draft.svelte.ts';

  let { workspace, draft }: { workspace: Workspace; draft: Draft } = $props();

  const models = savedModels();
  let source: string | null = $state(null);
  let leaving: string | null = $state(null);

  async function changing(work: () => Promise<unknown>) {
    await work().catch((error: unknown) => notices.fail(error));
    leaving = null;
    modelsChanged();
  }

  async function load() {
    for (const file of await host.chooseFiles()) await engine.request('model.import', { file });
  }

  const save = (name: string) =>
    saveAs(`${name}.model.json`, async (target) => {
      await engine.request('model.export', { name, target });
      if (pseudonyms.isOn)
        notices.warn('A model is not pseudonymised.', 'Its vocabulary may hold handles.');
    });
</script>

<Section title="Saved models">
  {#snippet actions()}
    <button class="button quiet" onclick={() => changing(load)}>Open file…</button>
  {/snippet}
  {#if models.value?.length}
    <SourcePicker
      {workspace}
      label="To score"
      help="The rows that Score applies a model to."
      none="What suits the model"
      value={source}
      onchange={(next) => (source = next)}
    />
    {#each models.value as { name, inputs } (name)}
      <div class="row" role="group" aria-label={name}>
        <div class="grow">
          <p class="clipped">{name}</p>
          <p class="soft small clipped">Reads {listOf(inputs.map((input) => input.name))}</p>
        </div>
        {#if leaving === name}
          <button
            class="button"
            onclick={() => changing(() => engine.request('model.remove', { name }))}
          >
            Delete
          </button>
          <button class="button quiet" onclick={() => (leaving = null)}>Keep</button>
        {:else}
          <button class="button" onclick={() => draft.score(name, source)}>Score</button>
          <IconButton icon={Download} label="Export to a file" onclick={() => save(name)} />
          <IconButton icon={Trash2} label="Delete…" onclick={() => (leaving = name)} />
        {/if}
      </div>
    {/each}
  {:else}
    <p class="soft">
      {models.error?.message ?? 'Save a model after a run, to score other data with it.'}
    </p>
  {/if}
</Section>

<style>
  .row {
    gap: var(--space-1);
  }
</style>
