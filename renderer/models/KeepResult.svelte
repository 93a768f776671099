<!-- @component Saves a run's model, and keeps its predictions as a column. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { RequestBody, Run } from '../../core/contract/requests.ts';
  import type { KeptColumn, Workspace } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { takeInKept } from './kept.svelte.ts';
  import NameForm from './NameForm.svelte';
  import { modelsChanged, savedModels } from './saved-models.svelte.ts';

  interface Props {
    workspace: Workspace;
    /** A function gives a run that has first to be made. */
    run: Run | (() => Promise<Run>);
    /** The names to suggest. What has none is not offered. */
    model?: string;
    column?: string;
    /** Which of a network's outputs to keep, and the controls that choose it. */
    choice?: Omit<RequestBody<'columns.keep'>, 'run' | 'name'>;
    children?: Snippet;
  }
  let { workspace, run, model, column, choice, children }: Props = $props();

  const models = savedModels();
  const runId = async () => (typeof run === 'function' ? await run() : run).id;

  async function save(name: string) {
    await engine.request('model.save', { run: await runId(), name });
    modelsChanged();
    notices.confirm(`Saved the model “${name}”. Pipelines can score other data with it.`);
  }

  async function keep(name: string) {
    takeInKept(await engine.request('columns.keep', { ...choice, run: await runId(), name }));
    notices.confirm(`Kept the column “${name}”.`);
  }

  async function drop({ table, name }: KeptColumn) {
    try {
      takeInKept(await engine.request('columns.drop', { table, name }));
    } catch (error) {
      notices.fail(error);
    }
  }
</script>

<Section title="Keep this result">
  {@render children?.()}
  {#if model}
    <NameForm
      label="Name of the model"
      help="A saved model can score other posts, tables and workspaces."
      action="Save model"
      suggested={model}
      taken={models.value?.map(({ name }) => name)}
      onsubmit={save}
    />
  {/if}
  {#if column}
    <NameForm
      label="Name of the column"
      help="Each row’s result becomes a column, to filter by in Explore and to use in SQL and other models."
      action="Keep column"
      suggested={column}
      taken={workspace.kept.map(({ name }) => name)}
      onsubmit={keep}
    />
  {/if}
  {#if workspace.kept.length > 0}
    <ul aria-label="Kept columns">
      {#each workspace.kept as kept (`${kept.table} ${kept.name}`)}
        <li class="row">
          <span class="grow clipped">{kept.name} <span class="soft">in {kept.table}</span></span>
          <IconButton icon={X} label="Remove the column {kept.name}" onclick={() => drop(kept)} />
        </li>
      {/each}
    </ul>
  {/if}
</Section>
