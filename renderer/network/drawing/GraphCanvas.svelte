<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import IconButton from '../../components/IconButton.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { GraphView } from './graph-view.ts';
  import type { GraphEvents } from './graph-view.ts';

  interface Props {
    explorer: Explorer;
    positions: Float32Array;
    drawn: GraphEvents['drawn'];
  }
  let { explorer, positions, drawn }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  let view: GraphView | undefined = $state.raw();
  let width = $state(0);
  let height = $state(0);

  function start(container: HTMLElement) {
    const events: GraphEvents = {
      hover: (number) => (explorer.hovered = number === null ? null : { kind: 'node', number }),
      pick: (subject) => explorer.pick(subject),
      drawn: (viewpoint) => drawn(viewpoint),
    };
    const made = untrack(() => {
      const first = { scene: explorer.look.scene, shown: explorer.kept, positions };
      return new GraphView(container, first, events);
    });
    view = made;
    return () => made.destroy();
  }

  const surroundings = $derived({
    isVisible: width * height > 0,
    width,
    height,
    dark: dark.current,
  });
  $effect(() => {
    if (surroundings.isVisible) view?.show(explorer.look.scene, explorer.kept);
  });
  $effect(() => view?.move(positions));
  $effect(() => view?.highlight(explorer.highlight));
  $effect(() => view?.frame(explorer.framed));
</script>

<div
  class="stage"
  role="img"
  aria-label="Network drawing"
  bind:clientWidth={width}
  bind:clientHeight={height}
  {@attach start}
></div>
<div class="zoom">
  <IconButton icon={Plus} label="Zoom in" onclick={() => view?.zoom(1.6)} />
  <IconButton icon={Minus} label="Zoom out" onclick={() => view?.zoom(1 / 1.6)} />
  <IconButton icon={Maximize} label="Fit the whole graph" onclick={() => view?.frame([])} />
</div>

<style>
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
