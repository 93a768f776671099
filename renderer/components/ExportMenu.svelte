<script lang="ts" module>
  export interface ExportChoice {
    label: string;
    run: () => unknown;
  }
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { placeNear } from './place-near.ts';

  let { subject, choices }: { subject: string; choices: ExportChoice[] } = $props();

  const id = $props.id();
  let menu: HTMLElement;

  function open(event: MouseEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    menu.togglePopover();
    placeNear(menu, event.currentTarget, 'end');
    menu.querySelector('button')?.focus();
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

<button
  class="button quiet"
  aria-label="Export {subject}"
  aria-haspopup="menu"
  popovertarget={id}
  onclick={open}
>
  <Download size={14} /> Export
</button>
<div {id} class="floating" popover role="menu" tabindex="-1" bind:this={menu} onkeydown={move}>
  {#each choices as { label, run } (label)}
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
  {/each}
</div>

<style>
  [popover] {
    inset: auto;
    min-width: 160px;
    margin: 0;
    padding: var(--space-1);
  }
</style>
