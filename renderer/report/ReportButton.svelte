<!-- @component Saves runs of the history as one HTML report. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { countOf } from '../../core/contract/words.ts';
  import ReadingDialog from '../components/ReadingDialog.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import PseudonymSwitch from '../export/PseudonymSwitch.svelte';
  import { saveExport } from '../export/save-export.ts';

  let { ids }: { ids: number[] } = $props();

  let isOpen = $state(false);
  let title = $state('');

  function save(event: SubmitEvent) {
    event.preventDefault();
    isOpen = false;
    const chosen = { ids, title };
    void saveExport('report.html', (to) => engine.request('report.export', { ...chosen, ...to }));
  }
</script>

<button class="button" disabled={ids.length === 0} onclick={() => (isOpen = true)}>
  <FileText size={14} /> Report…
</button>
{#if isOpen}
  <ReadingDialog
    title="Report on {countOf(ids.length, 'run')}"
    width={420}
    onclose={() => (isOpen = false)}
  >
    <form class="stack" onsubmit={save}>
      <p class="soft">
        One HTML file with each result’s finding, charts, tables and methods. It opens in any
        browser, offline, and prints.
      </p>
      <label class="row">
        Title
        <input class="input grow" maxlength="200" placeholder="Optional" bind:value={title} />
      </label>
      <div class="switch"><PseudonymSwitch /></div>
      <button class="button primary">Save report…</button>
    </form>
  </ReadingDialog>
{/if}

<style>
  .switch {
    margin: 0 calc(-1 * var(--space-2));
  }
  .primary {
    align-self: end;
  }
</style>
