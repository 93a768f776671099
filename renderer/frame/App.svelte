<script lang="ts">
  import Failure from '../components/Failure.svelte';
  import { host } from '../host/index.ts';
  import ImportDialog from '../import/ImportDialog.svelte';
  import DetailDialog from '../posts/DetailDialog.svelte';
  import { app } from '../state/app.svelte.ts';
  import { importer } from '../state/importer.svelte.ts';
  import { savedState } from '../state/saved-state.ts';
  import { commandFor } from './commands.ts';
  import DropOverlay from './DropOverlay.svelte';
  import Notices from './Notices.svelte';
  import Palette from './Palette.svelte';
  import Welcome from './Welcome.svelte';
  import Workbench from './Workbench.svelte';

  function onkeydown(event: KeyboardEvent) {
    // On the desktop, the native menus own these shortcuts.
    const command = host.kind === 'browser' ? commandFor(event) : undefined;
    if (!command) return;
    event.preventDefault();
    void app.perform(command);
  }
</script>

<svelte:head>
  <title>{app.workspace ? `${app.workspace.name} – Roost` : 'Roost'}</title>
</svelte:head>
<svelte:window {onkeydown} onbeforeunload={() => void savedState.flush()} />

<div class="app">
  {#if app.failure}
    <Failure error={app.failure} retry={() => void app.connect()} />
  {:else if app.workspace}
    {#key app.revision}<Workbench workspace={app.workspace} />{/key}
  {:else if app.ready}
    <Welcome />
  {/if}
</div>
<DetailDialog />
{#if importer.question}<ImportDialog question={importer.question} />{/if}
{#if app.paletteIsOpen}<Palette />{/if}
<DropOverlay />
<Notices />

<style>
  .app {
    display: flex;
    height: 100%;
  }
</style>
