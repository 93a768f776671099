<!-- @component The commonest values of something, as bars that select their posts. -->
<script lang="ts">
  import * as Plot from '@observablehq/plot';
  import type { Snippet } from 'svelte';
  import type { Chip } from '../../core/contract/chips.ts';
  import type { Ranking } from '../../core/contract/overview.ts';
  import { formatCount, isolated } from '../../core/contract/words.ts';
  import { rankingTable } from '../../core/ml/overview/tables.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { FADED, wholeTicks } from '../charts/plot.ts';
  import type { Draw } from '../charts/plot.ts';
  import { barChart, barsHeight } from '../models/bar-chart.ts';
  import { selection } from '../selection/selection.svelte.ts';
  import KeyPicker from './KeyPicker.svelte';
  import type { Ranked } from './names.ts';

  interface Props {
    title: string;
    /** The first column of its exported table. */
    column: string;
    ranking: Ranking;
    nameOf: (ranked: Ranked) => string;
    chipOf: (ranked: Ranked) => Chip;
    picker?: Snippet;
  }
  let { title, column, ranking, nameOf, chipOf, picker }: Props = $props();

  const chips = $derived(ranking.top.map(chipOf));
  const bars = $derived.by(() => {
    const chosen = chips.map((chip) => selection.has(chip));
    return ranking.top.map((ranked, at) => ({
      at,
      name: nameOf(ranked),
      value: ranked.posts,
      opacity: chosen[at] || !chosen.includes(true) ? 1 : FADED,
    }));
  });
  const note = $derived.by(() => {
    const { top, distinct, missing } = ranking;
    const all = formatCount(distinct);
    const shown = top.length < distinct ? `The top ${top.length} of ${all}.` : `${all} in all.`;
    const none = `${formatCount(missing)} ${missing === 1 ? 'post has' : 'posts have'} none.`;
    return `${shown} ${missing > 0 ? none : ''}`;
  });

  /** A short bar says little by its length. */
  const withCounts =
    (draw: Draw): Draw =>
    (size) => {
      const { marks = [], ...options } = draw(size);
      const text = ({ value }: { value: number }) => formatCount(value);
      const counts = Plot.text(bars, { x: 'value', y: 'at', text, dx: 4, textAnchor: 'start' });
      return { ...options, marginRight: 20 + 6 * text(bars[0]).length, marks: [counts, ...marks] };
    };
</script>

<ChartPanel
  {title}
  {note}
  name={title.toLowerCase()}
  height={barsHeight(bars.length)}
  draw={withCounts(barChart(bars, 'Posts', formatCount, wholeTicks))}
  table={() => rankingTable(column, ranking)}
  onpick={({ at }: { at: number }) => selection.toggle(chips[at])}
>
  {#snippet controls()}
    <KeyPicker
      subject={title}
      count={bars.length}
      nameOf={(at) => `${isolated(bars[at].name)}, ${formatCount(bars[at].value)}`}
      onpick={(at) => selection.toggle(chips[at])}
    />
    {@render picker?.()}
  {/snippet}
</ChartPanel>
