<!-- @component An Observable Plot that redraws only while it can be seen. -->
<script lang="ts">
  import { render } from './plot.ts';
  import type { Draw, Size } from './plot.ts';

  interface Props {
    label: string;
    draw: Draw;
    size: Size;
    onpick?: (datum: never) => void;
  }
  let { label, draw, size, onpick }: Props = $props();

  let isInView = $state(false);

  function watch(element: HTMLElement) {
    const observer = new IntersectionObserver((entries) => {
      isInView = entries[entries.length - 1].isIntersecting;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  function paint(element: HTMLElement) {
    if (!isInView || size.width === 0) return;
    const figure = render(draw, size);
    element.replaceChildren(figure);
    if (!onpick) return;
    figure.addEventListener('input', () => (figure.style.cursor = figure.value ? 'pointer' : ''));
    // Plot would pin its tooltip on a press. Here a press picks.
    figure.addEventListener(
      'pointerdown',
      (event) => {
        event.stopImmediatePropagation();
        if (event.button === 0 && figure.value) onpick(figure.value as never);
      },
      { capture: true },
    );
  }
</script>

<div role="img" aria-label={label} {@attach watch} {@attach paint}></div>

<style>
  div {
    position: absolute;
    inset: 0;
    color: var(--ink-soft);
  }
  div :global(svg) {
    display: block;
    overflow: visible;
  }
  div :global([aria-label='tip']) {
    color: var(--ink);
  }
</style>
