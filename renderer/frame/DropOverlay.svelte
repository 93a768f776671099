<!-- @component Takes files dropped anywhere on the window. -->
<script lang="ts">
  import { host } from '../host/index.ts';
  import { app } from '../state/app.svelte.ts';

  let over: 'open' | 'add' | null = $state(null);

  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;
  const zoneOf = (event: DragEvent) =>
    app.workspace && event.clientX > innerWidth / 2 ? 'add' : 'open';

  function ondragover(event: DragEvent) {
    if (!hasFiles(event)) return;
    event.preventDefault();
    over = zoneOf(event);
  }

  function ondrop(event: DragEvent) {
    over = null;
    if (!hasFiles(event)) return;
    event.preventDefault();
    void app[zoneOf(event)](host.receiveFiles([...(event.dataTransfer?.files ?? [])]));
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => relatedTarget === null && (over = null)}
/>

{#if over}
  <div class="overlay">
    <p class:over={over === 'open'}>{app.workspace ? 'Open as a new workspace' : 'Drop to open'}</p>
    {#if app.workspace}<p class:over={over === 'add'}>Add to {app.workspace.name}</p>{/if}
  </div>
{/if}

<style>
  .overlay {
    position: fixed;
    z-index: 10;
    inset: 0;
    display: flex;
    gap: var(--space-4);
    padding: var(--space-4);
    background: color-mix(in srgb, var(--surface) 92%, transparent);
    pointer-events: none;
  }
  p {
    display: grid;
    flex: 1;
    place-items: center;
    border: 2px dashed var(--line-strong);
    border-radius: var(--space-4);
    color: var(--ink-soft);
    font-size: var(--text-lead);
    font-weight: 500;
  }
  .over {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
