<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import IconButton from '../../components/IconButton.svelte';
  import Message from '../../components/Message.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { GraphView } from './graph-view.ts';
  import type { GraphEvents } from './graph-view.ts';

  interface Props {
    explorer: Explorer;
    positions: Float32Array;
    isSettling: boolean;
    drawn: GraphEvents['drawn'];
  }
  let { explorer, positions, isSettling, drawn }: Props = $props();

  /** More edges than this wait for the layout to settle: frame after frame of them can stall a driver. */
  const MOST_MOVING_EDGES = 40_000;
  const dark = new MediaQuery('prefers-color-scheme: dark');
  let view: GraphView | undefined = $state.raw();
  let width = $state(0);
  let height = $state(0);
  let isLost = $state(false);
  let attempt = $state(0);
  const shown = $derived.by(() => {
    const { kept } = explorer;
    const isHeavy = isSettling && kept.edgeCount > MOST_MOVING_EDGES;
    return isHeavy ? { ...kept, edges: new Uint8Array(kept.edges.length) } : kept;
  });

  function start(container: HTMLElement) {
    const events: GraphEvents = {
      hover: (number) => (explorer.hovered = number === null ? null : { kind: 'node', number }),
      pick: (subject) => explorer.pick(subject),
      lost: (state) => (isLost = state),
      drawn: (viewpoint) => drawn(viewpoint),
    };
    const made = untrack(() => {
      const first = { scene: explorer.look.scene, shown, positions };
      return new GraphView(container, first, events);
    });
    view = made;
    isLost = false;
    return () => made.destroy();
  }

  const surroundings = $derived({
    isVisible: width * height > 0,
    width,
    height,
    dark: dark.current,
  });
  $effect(() => {
    if (surroundings.isVisible) view?.show(explorer.look.scene, shown);
  });
  $effect(() => view?.move(positions));
  $effect(() => view?.highlight(explorer.highlight));
  $effect(() => view?.frame(explorer.framed));
</script>

{#key attempt}
  <div
    class="stage"
    role="img"
    aria-label="Network drawing"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {@attach start}
  ></div>
{/key}
<div class="zoom">
  <IconButton icon={Plus} label="Zoom in" onclick={() => view?.zoom(1.6)} />
  <IconButton icon={Minus} label="Zoom out" onclick={() => view?.zoom(1 / 1.6)} />
  <IconButton icon={Maximize} label="Fit the whole graph" onclick={() => view?.frame([])} />
</div>
{#if isLost}
  <div class="lost">
    <Message
      role="alert"
      title="The graphics driver stopped drawing."
      hint="A filter makes the graph lighter to draw. The tables and the exports still work."
    >
      <button class="button" onclick={() => attempt++}>Draw again</button>
    </Message>
  </div>
{/if}

<style>
  .lost {
    position: absolute;
    inset: 0;
    display: flex;
    background: var(--surface);
  }
  .stage,
  .stage :global(.overlay) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .stage :global(.overlay) {
    pointer-events: none;
  }
  .zoom {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    display: grid;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-raised);
  }
</style>
