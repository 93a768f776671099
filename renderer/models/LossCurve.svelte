<script lang="ts" module>
  export interface Loss {
    series: string;
    iteration: number;
    loss: number;
  }
</script>

<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import { formatNumber } from '../../core/contract/words.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import { TIP } from '../charts/plot.ts';
  import type { Draw } from '../charts/plot.ts';
  import Picker from './Picker.svelte';
  import { distinct, tableFromRows } from './result-rows.ts';

  let {
    losses,
    title = 'Loss',
    height = 240,
  }: { losses: Loss[]; title?: string; height?: number } = $props();

  // Each stage has an objective of its own, so one is shown at a time: the latest, unless chosen.
  let chosen = $state('');
  const names = $derived(distinct(losses, ({ series }) => series));
  const shown = $derived(names.includes(chosen) ? chosen : (losses.at(-1)?.series ?? ''));
  const points = $derived.by(() => {
    const own = losses.filter(({ series, loss }) => series === shown && Number.isFinite(loss));
    const restart = own.findLastIndex(
      (point, at) => at > 0 && point.iteration <= own[at - 1].iteration,
    );
    return own.slice(Math.max(0, restart));
  });

  const place = { x: 'iteration', y: 'loss' };
  const describe = ({ iteration, loss }: Loss) =>
    `Iteration ${iteration}\nLoss ${formatNumber(loss, 5)}`;
  const draw: Draw = () => ({
    marginLeft: Math.max(44, 16 + 6.5 * formatNumber(points.at(0)?.loss ?? 0, 4).length),
    x: {
      label: 'Iteration',
      ticks: 5,
      tickFormat: (at: number) => (at % 1 === 0 ? String(at) : ''),
    },
    y: {
      label: 'Loss on the training rows',
      grid: true,
      ticks: 5,
      nice: true,
      tickFormat: (at: number) => formatNumber(at, 4),
    },
    marks: [
      Plot.line(points, { ...place, stroke: COLOURS.accent, strokeWidth: 2, className: 'loss' }),
      Plot.dot(points.slice(-1), { ...place, fill: COLOURS.accent }),
      Plot.tip(points, Plot.pointerX({ ...TIP, ...place, title: describe })),
    ],
  });
</script>

<ChartPanel {title} name="loss" {height} {draw} table={() => tableFromRows(points)}>
  {#snippet controls()}
    <Picker label="Stage" choices={names} value={shown} onchange={(name) => (chosen = name)} />
  {/snippet}
</ChartPanel>
