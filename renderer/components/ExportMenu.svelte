<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { flushSync } from 'svelte';
  import ExportIcon from '../export/ExportIcon.svelte';
  import KeyDialog from '../export/KeyDialog.svelte';
  import { pseudonyms } from '../export/pseudonyms.svelte.ts';
  import PseudonymSwitch from '../export/PseudonymSwitch.svelte';
  import type { ExportChoice } from '../export/save-export.ts';
  import { placeNear } from './place-near.ts';

  interface Props {
    subject: string;
    choices: ExportChoice[];
    /** Only an arrow, to stand beside a button for the usual choice. */
    compact?: boolean;
  }
  let { subject, choices, compact = false }: Props = $props();

  const id = $props.id();
  let menu: HTMLElement;
  let opener: HTMLElement;
  let wasOpened = $state(false);
  let showsKey = $state(false);

  function open(event: MouseEvent) {
    event.preventDefault();
    wasOpened = true;
    menu.togglePopover();
    place();
    menu.querySelector('button')?.focus();
  }

  /** Again after each press inside, since the switch changes its height. */
  function place() {
    flushSync();
    placeNear(menu, opener, 'end');
  }

  function move(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const items = [...menu.querySelectorAll('button')];
    const at = items.findIndex((item) => item === document.activeElement);
    items.at((at + step) % items.length)?.focus();
  }
</script>

{#snippet item(label: string, run: () => unknown)}
  <button
    class="item"
    role="menuitem"
    onclick={() => {
      menu.hidePopover();
      run();
    }}
  >
    {label}
  </button>
{/snippet}

<button
  class="button quiet"
  class:compact
  aria-label="Export {subject}"
  aria-haspopup="menu"
  popovertarget={id}
  disabled={choices.length === 0}
  bind:this={opener}
  onclick={open}
>
  {#if compact}<ChevronDown size={14} />{:else}<ExportIcon /> Export{/if}
</button>
<div
  {id}
  class="floating"
  popover
  role="menu"
  tabindex="-1"
  bind:this={menu}
  onkeydown={move}
  onclick={place}
>
  {#if wasOpened}
    {#each choices as { label, run } (label)}{@render item(label, run)}{/each}
    <hr />
    <PseudonymSwitch role="menuitemcheckbox" />
    {#if pseudonyms.isOn}{@render item('Key…', () => (showsKey = true))}{/if}
  {/if}
</div>
{#if showsKey}<KeyDialog onclose={() => (showsKey = false)} />{/if}

<style>
  .button.compact {
    padding: 0 var(--space-1);
  }
  [popover] {
    inset: auto;
    width: 232px;
    margin: 0;
    padding: var(--space-1);
  }
  hr {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
