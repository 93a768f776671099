<!-- @component Draws only the runs in view. Arrows move, Shift extends, Ctrl and Space pick apart. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Gesture } from './choice.ts';
  import type { HistoryModel } from './model.svelte.ts';
  import RunRow from './RunRow.svelte';

  let { model, ondelete }: { model: HistoryModel; ondelete: () => void } = $props();

  const ROW_HEIGHT = 72;
  const prefix = $props.id();
  let box: HTMLElement | undefined = $state();
  let scrollTop = $state(0);
  let height = $state(0);

  const runs = $derived(model.shown);
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - 2));
  const inView = $derived(runs.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 5));
  const chosen = $derived(new Set(model.choice.ids));
  const cursor = $derived(model.choice.cursor);
  const place = $derived(runs.findIndex(({ id }) => id === cursor));

  $effect(() => {
    if (!box || place === -1) return;
    const lowest = (place + 1) * ROW_HEIGHT - untrack(() => height);
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), place * ROW_HEIGHT);
  });

  function gestureOf(event: MouseEvent | KeyboardEvent, withControl: Gesture): Gesture {
    if (event.shiftKey) return 'range';
    return event.ctrlKey || event.metaKey ? withControl : 'only';
  }

  function onkeydown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    if (step !== undefined) {
      const { id } = runs[Math.max(0, Math.min(runs.length - 1, place + step))];
      model.choose(id, gestureOf(event, 'move'));
    } else if (event.key === ' ' && cursor !== null) model.choose(cursor, 'toggle');
    else if (['Enter', 'Escape'].includes(event.key) && cursor !== null)
      model.choose(cursor, 'only');
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) model.chooseAll();
    else if (event.key === 'Delete' || event.key === 'Backspace') ondelete();
    else return;
    event.preventDefault();
  }
</script>

<div
  class="list"
  role="listbox"
  aria-label="Runs"
  aria-multiselectable="true"
  aria-activedescendant={inView.some(({ id }) => id === cursor) ? `${prefix}-${cursor}` : undefined}
  tabindex="0"
  bind:this={box}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
  {onkeydown}
>
  <div style:height="{runs.length * ROW_HEIGHT}px" style:padding-top="{first * ROW_HEIGHT}px">
    {#each inView as run, at (run.id)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list has the keys) -->
      <div
        id="{prefix}-{run.id}"
        class="item"
        class:cursor={run.id === cursor}
        role="option"
        aria-selected={chosen.has(run.id)}
        aria-posinset={first + at + 1}
        aria-setsize={runs.length}
        style:height="{ROW_HEIGHT}px"
        onclick={(event) => {
          const isTick = (event.target as Element).closest('[data-tick]') !== null;
          model.choose(run.id, isTick && !event.shiftKey ? 'toggle' : gestureOf(event, 'toggle'));
        }}
      >
        <RunRow {run} isChosen={chosen.has(run.id)} />
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    flex: 1;
    min-height: 0;
    border-top: 1px solid var(--line);
    outline: none;
    overflow: hidden auto;
    overflow-anchor: none;
    user-select: none;
  }
  .item {
    align-items: stretch;
    gap: 0;
    padding: 0 var(--space-3) 0 0;
    border-bottom: 1px solid var(--line);
    border-radius: 0;
  }
  .list .item[aria-selected='true'] {
    background: var(--accent-wash);
  }
  .list:focus-visible .cursor {
    outline: 2px solid var(--accent);
  }
</style>
