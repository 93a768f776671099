<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import IconButton from '../../components/IconButton.svelte';
  import Panel from '../../components/Panel.svelte';
  import { tableRead } from '../../models/row-opening.ts';
  import SelectionNote from '../../models/SelectionNote.svelte';
  import { undoKeys } from '../../state/undo-keys.ts';
  import type { Draft } from '../draft.svelte.ts';
  import { specOf } from '../edits.ts';
  import Presets from './Presets.svelte';
  import Preview from './Preview.svelte';
  import StageForm from './StageForm.svelte';
  import StageList from './StageList.svelte';
  import StagePicker from './StagePicker.svelte';

  let { draft }: { draft: Draft } = $props();

  const { history, params, place } = $derived(draft);
  const spec = $derived(place < 0 ? undefined : specOf(params.stages[place]));
  let isPicking = $state(false);
</script>

<SelectionNote table={tableRead(params.source)} />
<div class="builder" {@attach undoKeys(history)}>
  <Panel title="Stages">
    {#snippet actions()}
      <IconButton
        icon={Undo2}
        label="Undo"
        disabled={!history.canUndo}
        onclick={() => history.undo()}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        disabled={!history.canRedo}
        onclick={() => history.redo()}
      />
    {/snippet}
    <StageList {draft} />
    <button class="button" onclick={() => (isPicking = true)}>
      <Plus size={14} /> Add a stage
    </button>
  </Panel>
  {#if spec}
    {#key `${place} ${spec.name}`}<StageForm {draft} {spec} {place} />{/key}
  {:else}
    <Presets {draft} />
  {/if}
  <div class="preview"><Preview {draft} /></div>
</div>
{#if isPicking}
  <StagePicker onpick={(picked) => draft.add(picked)} onclose={() => (isPicking = false)} />
{/if}

<style>
  .builder {
    display: grid;
    flex: 1;
    grid-template: minmax(340px, 3fr) minmax(220px, 2fr) / minmax(0, 2fr) minmax(0, 3fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .preview {
    display: flex;
    grid-column: span 2;
  }
  button {
    margin: var(--space-2);
  }
  @container (width >= 1500px) {
    .builder {
      grid-template-columns: 480px minmax(0, 1fr);
    }
  }
</style>
