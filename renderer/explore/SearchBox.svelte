<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { asksNothing, parseSearch } from '../../core/contract/search.ts';
  import { isolated } from '../../core/contract/words.ts';
  import { engine } from '../engine/client.svelte.ts';
  import { selection } from '../selection/selection.svelte.ts';

  let text = $state('');
  let isRefused = $state(false);
  let isPreparing = false;

  /** A failure is left for the search itself to report. */
  async function prepare() {
    isRefused = false;
    if (isPreparing) return;
    isPreparing = true;
    await engine.request('search.prepare', {}).catch(() => null);
    isPreparing = false;
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const wanted = text.trim();
    isRefused = asksNothing(parseSearch(wanted));
    if (isRefused) return;
    selection.add({ is: 'search', text: wanted, label: `Search: ${isolated(wanted)}` });
    text = '';
  }
</script>

<form role="search" onsubmit={submit}>
  <span class="soft"><Search size={14} /></span>
  <input
    class="input"
    dir="auto"
    aria-label="Search the text"
    aria-invalid={isRefused}
    placeholder="Search the text, then Enter"
    maxlength="1000"
    spellcheck="false"
    bind:value={text}
    oninput={prepare}
  />
</form>
<p class="soft small" role="status">
  {#if isRefused}Type a word, a number or an emoji to search for.
  {:else}Also: "a phrase", this OR that, start*, -without{/if}
</p>

<style>
  form {
    position: relative;
    display: grid;
    align-items: center;
  }
  span {
    position: absolute;
    left: var(--space-2);
    display: flex;
  }
  input {
    padding-left: var(--control-height);
  }
  p {
    margin-top: calc(-1 * var(--space-2));
  }
</style>
