<!-- @component Adds a chip in SQL, once the engine has found that it works. -->
<script lang="ts">
  import { chipsFor } from '../../core/contract/chips.ts';
  import { toErrorShape } from '../../core/contract/errors.ts';
  import type { ErrorShape } from '../../core/contract/errors.ts';
  import { engine } from '../engine/client.svelte.ts';
  import { selection } from './selection.svelte.ts';

  let text = $state('');
  let error: ErrorShape | null = $state.raw(null);
  let isBusy = $state(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const chips = chipsFor(text.trim());
    isBusy = true;
    try {
      await engine.request('selection.count', { chips });
      selection.add(chips[0]);
      text = '';
    } catch (thrown) {
      error = toErrorShape(thrown);
    }
    isBusy = false;
  }
</script>

<form class="row" onsubmit={submit}>
  <input
    class="input grow"
    aria-label="Condition in SQL"
    aria-invalid={error !== null}
    placeholder="A condition in SQL, such as likes > 10"
    spellcheck="false"
    bind:value={text}
    oninput={() => (error = null)}
  />
  <button class="button" disabled={isBusy || text.trim() === ''}>Add</button>
</form>
{#if error}<p class="small" role="alert">{error.message} {error.hint}</p>{/if}

<style>
  p {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
