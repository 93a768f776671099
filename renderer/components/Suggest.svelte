<!-- @component A search box over a list that the arrow keys walk. -->
<script lang="ts" generics="Item">
  import Search from '@lucide/svelte/icons/search';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    find: (text: string) => Item[];
    onpick: (item: Item) => void;
    option: Snippet<[Item]>;
    /** Said when the text matches nothing. */
    nothing: string;
    text?: string;
  }
  let { label, find, onpick, option, nothing, text = $bindable('') }: Props = $props();

  const id = $props.id();
  let active = $state(0);
  const items = $derived(find(text.trim()));

  function pick(item: Item) {
    onpick(item);
    text = '';
    active = 0;
  }

  function onkeydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || items.length === 0 || event.isComposing) return;
    event.preventDefault();
    if (step === 0) pick(items[active]);
    else active = (active + step + items.length) % items.length;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="suggest">
  <span class="icon soft"><Search size={14} /></span>
  <input
    class="input"
    role="combobox"
    aria-label={label}
    aria-controls={id}
    aria-expanded={items.length > 0}
    aria-activedescendant={items.length > 0 ? `${id}-${active}` : undefined}
    placeholder={label}
    spellcheck="false"
    bind:value={text}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div {id} role="listbox" aria-label={label} hidden={items.length === 0}>
    {#each items as item, at (at)}
      <button
        id="{id}-{at}"
        class="item"
        role="option"
        tabindex="-1"
        aria-selected={at === active}
        onclick={() => pick(item)}
      >
        {@render option(item)}
      </button>
    {/each}
  </div>
  {#if text.trim() && items.length === 0}<p class="soft" role="status">{nothing}</p>{/if}
</div>

<style>
  .suggest {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
  }
  .icon {
    position: absolute;
    top: 7px;
    left: var(--space-2);
    display: flex;
  }
  input {
    flex: none;
    padding-left: var(--control-height);
  }
  [role='listbox'] {
    overflow-y: auto;
  }
</style>
