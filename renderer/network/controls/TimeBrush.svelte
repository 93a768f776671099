<!-- @component Keeps to a stretch of time, and plays the graph growing from that stretch's start. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { formatMoment } from '../../components/dates.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { afterDrawing } from '../drawing/live-layout.svelte.ts';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { periodOf, STEPS, timelineOf } from '../model/timeline.ts';

  let { explorer, times }: { explorer: Explorer; times: Float64Array } = $props();

  /** A large graph is slow to draw, and then skips steps to keep to this pace. */
  const STEP_MS = 80;
  const { filters } = $derived(explorer);
  const timeline = $derived(timelineOf(times));
  const marks = $derived(
    filters.current.period?.map((time) => timeline?.markAt(time) ?? 0) ?? [0, STEPS],
  );
  const tallest = $derived(Math.max(1, ...(timeline?.counts ?? [])));
  const moments = $derived(marks.map((mark) => formatMoment(1000 * (timeline?.timeAt(mark) ?? 0))));
  let playing: { from: number; to: number; since: number } | null = $state.raw(null);
  let anchor: number | null = null;

  function show(a: number, b: number) {
    if (timeline) filters.preview({ period: periodOf(timeline, a, b) });
  }

  function stop() {
    playing = null;
    filters.set({});
  }

  function play() {
    const [from, to] = marks;
    playing = { from, to: to === STEPS ? from : to, since: performance.now() };
  }

  $effect(() => {
    const run = playing;
    let isLive = run !== null;
    const advance = () => {
      if (!run || !isLive) return;
      const to = Math.min(STEPS, run.to + Math.ceil((performance.now() - run.since) / STEP_MS));
      if (to !== marks[1]) show(run.from, to);
      if (to === STEPS) stop();
      else afterDrawing(advance);
    };
    queueMicrotask(advance);
    return () => (isLive = false);
  });

  function drag(event: PointerEvent & { currentTarget: Element }) {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const mark = Math.max(0, Math.min(STEPS, Math.round((STEPS * (event.clientX - left)) / width)));
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId);
      [playing, anchor] = [null, mark];
    }
    if (anchor === null) return;
    // A click that does not drag takes the brush off.
    if (mark !== anchor) show(anchor, mark);
    else if (event.type === 'pointerup') show(0, STEPS);
    if (event.type !== 'pointerup') return;
    anchor = null;
    stop();
  }

  function move(end: number, input: HTMLInputElement) {
    const other = marks[1 - end];
    const mark =
      end === 0
        ? Math.min(input.valueAsNumber, other - 1)
        : Math.max(input.valueAsNumber, other + 1);
    input.valueAsNumber = mark;
    playing = null;
    show(mark, other);
  }
</script>

{#if timeline}
  <footer class="row" role="group" aria-label="Time">
    <IconButton
      icon={playing ? Pause : Play}
      label={playing ? 'Pause' : 'Play the graph growing'}
      onclick={playing ? stop : play}
    />
    <div class="brush grow">
      <svg
        viewBox="0 0 {STEPS} 1"
        preserveAspectRatio="none"
        aria-hidden="true"
        onpointerdown={drag}
        onpointermove={drag}
        onpointerup={drag}
      >
        {#each timeline.counts as count, step (step)}
          {@const height = Math.sqrt(count / tallest)}
          <rect
            x={step + 0.1}
            y={1 - height}
            width="0.8"
            {height}
            class:inside={step >= marks[0] && step < marks[1]}
          />
        {/each}
      </svg>
      {#each ['From', 'Until'] as label, end (label)}
        <input
          type="range"
          aria-label={label}
          aria-valuetext={moments[end]}
          max={STEPS}
          value={marks[end]}
          oninput={({ currentTarget }) => move(end, currentTarget)}
          onchange={stop}
        />
      {/each}
    </div>
    <output class="soft small" aria-live="off">{moments[0]}<br />{moments[1]}</output>
  </footer>
{/if}

<style>
  footer {
    flex: none;
    height: 48px;
    padding: 0 var(--space-4) 0 var(--space-2);
    border-top: 1px solid var(--line);
  }
  .brush {
    position: relative;
    height: var(--space-8);
  }
  svg {
    position: absolute;
    inset: 0 3px;
    width: calc(100% - 6px);
    height: 100%;
    border-bottom: 1px solid var(--line);
    cursor: crosshair;
    fill: var(--line-strong);
  }
  .inside {
    fill: var(--accent);
    opacity: 0.55;
  }
  .brush input {
    position: absolute;
    width: 100%;
    height: 100%;
    outline: none;
    background: none;
    pointer-events: none;
  }
  .brush input::-webkit-slider-thumb {
    width: 6px;
    height: var(--space-8);
    border-width: 1px;
    border-radius: 3px;
    box-shadow: none;
    cursor: ew-resize;
    pointer-events: auto;
  }
  .brush input:focus-visible::-webkit-slider-thumb {
    outline: 2px solid var(--accent);
  }
  output {
    min-width: 144px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
