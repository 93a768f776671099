<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import { countOf } from '../../core/contract/words.ts';
  import { hoursTable, WEEKDAYS } from '../../core/ml/overview/tables.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import { TIP } from '../charts/plot.ts';
  import type { Draw } from '../charts/plot.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import KeyPicker from './KeyPicker.svelte';
  import { hourChip } from './names.ts';

  let { hours }: { hours: number[] } = $props();

  const most = $derived(Math.max(1, ...hours));
  const opacityOf = (posts: number) => (posts === 0 ? 0.04 : 0.12 + (0.88 * posts) / most);
  const nameOf = (at: number) => `${hourChip(at).label}\n${countOf(hours[at], 'post')}`;
  const legend = $derived(
    [...new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * most)))].map((posts) => ({
      label: countOf(posts, 'post'),
      colour: COLOURS.accent,
      opacity: opacityOf(posts),
      shape: 'dot' as const,
    })),
  );

  const draw = $derived.by((): Draw => {
    const cells = hours.map((posts, at) => ({
      at,
      hour: at % 24,
      day: Math.floor(at / 24),
      opacity: opacityOf(posts),
      title: nameOf(at),
    }));
    const chosen = cells.filter(({ at }) => selection.has(hourChip(at)));
    const place = { x: 'hour', y: 'day' };
    const tickFormat = (day: number) => WEEKDAYS[day].slice(0, 3);
    return () => ({
      marginTop: 4,
      marginLeft: 36,
      x: { type: 'band', domain: [...Array(24).keys()], label: 'Hour (UTC)', padding: 0.08 },
      y: { type: 'band', domain: [...WEEKDAYS.keys()], label: null, padding: 0.1, tickFormat },
      opacity: { type: 'identity' },
      marks: [
        Plot.cell(cells, { ...place, r: 3, fill: COLOURS.accent, fillOpacity: 'opacity' }),
        Plot.cell(chosen, { ...place, r: 3, stroke: COLOURS.ink, strokeWidth: 2 }),
        Plot.tip(cells, Plot.pointer({ ...TIP, ...place, title: 'title' })),
      ],
    });
  });
</script>

<ChartPanel
  title="Hour by weekday"
  name="hours"
  height={200}
  {legend}
  {draw}
  table={() => hoursTable(hours)}
  onpick={({ at }: { at: number }) => selection.toggle(hourChip(at))}
>
  {#snippet controls()}
    <KeyPicker
      subject="the hours"
      count={hours.length}
      {nameOf}
      onpick={(at) => selection.toggle(hourChip(at))}
    />
  {/snippet}
</ChartPanel>
