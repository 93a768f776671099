<!-- @component A modal that is open while it is mounted. Escape or a click outside closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    width: number;
    /** Whether a click outside is ignored, because the user has work in it. */
    sticky?: boolean;
    onclose: () => void;
    children: Snippet;
  }
  let { label, width, sticky = false, onclose, children }: Props = $props();

  function show(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }
</script>

<dialog
  class="floating"
  aria-label={label}
  style:width="{width}px"
  {@attach show}
  {onclose}
  onpointerdown={({ target, currentTarget }) => !sticky && target === currentTarget && onclose()}
>
  {@render children()}
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 2 * var(--space-8));
    max-height: 84vh;
    margin-top: 8vh;
    /* Older Chromium passes no custom property to ::backdrop, so a shadow dims the window. */
    box-shadow:
      var(--shadow),
      0 0 0 100vmax var(--scrim);
    overflow: hidden;
  }
  dialog::backdrop {
    background: none;
  }
</style>
