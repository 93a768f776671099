<script lang="ts">
  import { countOf } from '../../core/contract/words.ts';
  import Dialog from '../components/Dialog.svelte';

  let { ids, ondelete, onclose }: { ids: number[]; ondelete: () => unknown; onclose: () => void } =
    $props();

  const question = $derived(
    `Delete ${ids.length === 1 ? `run ${ids[0]}` : countOf(ids.length, 'run')}?`,
  );

  function confirm() {
    ondelete();
    onclose();
  }
</script>

<Dialog label={question} width={400} {onclose}>
  <div class="stack">
    <h2>{question}</h2>
    <p class="soft">This cannot be undone. Your posts, kept columns and saved models stay.</p>
    <div class="row">
      <span class="grow"></span>
      <button class="button" onclick={onclose}>Cancel</button>
      <button class="button primary" onclick={confirm}>Delete</button>
    </div>
  </div>
</Dialog>

<style>
  .stack {
    padding: var(--space-5);
  }
  h2 {
    font-size: var(--text-large);
  }
</style>
