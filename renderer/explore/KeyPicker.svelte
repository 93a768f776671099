<!-- @component Does from the keyboard what a click on a chart does. It shows only while it has the focus. -->
<script lang="ts">
  interface Props {
    subject: string;
    count: number;
    nameOf: (at: number) => string;
    onpick: (at: number, withShift: boolean) => void;
  }
  let { subject, count, nameOf, onpick }: Props = $props();

  const STEPS: Record<string, number | undefined> = {
    ArrowRight: 1,
    ArrowDown: 1,
    ArrowLeft: -1,
    ArrowUp: -1,
    PageDown: 24,
    PageUp: -24,
  };
  let wanted = $state(0);
  const at = $derived(Math.min(wanted, count - 1));

  function move(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    wanted = Math.max(0, Math.min(count - 1, at + step));
  }
</script>

{#if count > 0}
  <button
    class="chip"
    aria-label="Select from {subject}, with the arrow keys: {nameOf(at)}"
    onkeydown={move}
    onclick={({ shiftKey }) => onpick(at, shiftKey)}
  >
    ‹ <bdi class="clipped" aria-live="polite">{nameOf(at)}</bdi> ›
  </button>
{/if}

<style>
  button:not(:focus) {
    width: 1px;
    padding: 0;
    overflow: hidden;
    opacity: 0;
    pointer-events: none;
  }
</style>
