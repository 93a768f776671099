<!-- @component Where the key of the pseudonyms is, and the way to replace it. -->
<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const file = new Query((signal) => engine.request('pseudonyms.keyFile', {}, signal));

  async function replace() {
    try {
      const retired = await engine.request('pseudonyms.replaceKey', {});
      notices.confirm(`Made a new key.${retired ? ` The old one is in ${retired}` : ''}`);
    } catch (error) {
      notices.fail(error);
    }
    onclose();
  }
</script>

<Dialog label="Key for pseudonyms" width={440} {onclose}>
  <div class="body">
    <h2>Key for pseudonyms</h2>
    <p>
      Exports made with one key have the same pseudonyms, in every workspace and on the command
      line. Whoever has the key can test a guess at a handle, so keep it to yourself.
    </p>
    <p class="file small">{file.error?.message ?? file.value ?? '…'}</p>
    <p class="soft">
      With a new key, later exports cannot be joined to earlier ones by their pseudonyms. The old
      key is kept beside it.
    </p>
    <div class="row">
      <button class="button primary" onclick={onclose}>Keep this key</button>
      <button class="button" onclick={replace}>Make a new key</button>
    </div>
  </div>
</Dialog>

<style>
  .body {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-5);
  }
  h2 {
    font-size: var(--text-large);
  }
  .file {
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  .row {
    flex-direction: row-reverse;
  }
</style>
