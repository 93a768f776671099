<script lang="ts">
  import type { Volume } from '../../core/contract/overview.ts';
  import { TIME } from '../../core/ml/overview/post-index.ts';
  import { volumeTable } from '../../core/ml/overview/tables.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import { labelColours } from '../models/label-colours.ts';
  import { volumeChart } from './binned-charts.ts';
  import KeyPicker from './KeyPicker.svelte';
  import { fieldName, periodChip, periodName, valueName } from './names.ts';
  import { chooseRange, selectedRanges } from './ranges.ts';

  interface Props {
    volume: Volume;
    /** The column that it is coloured by, and those that it could be. */
    colour: string;
    colours: string[];
    oncolour: (field: string) => void;
    zoom: boolean;
  }
  let { volume, colour, colours, oncolour, zoom = $bindable() }: Props = $props();

  const KINDS = ['post', 'retweet', 'reply', 'quote'];
  const { unit, edges, series } = $derived(volume);
  const selected = $derived(selectedRanges(TIME));
  const legend = $derived.by(() => {
    const labels = series.flatMap(({ label }) => label ?? []);
    const colourOf = labelColours(colour === 'kind' ? KINDS : labels);
    const nameOf = (label: string) =>
      valueName(colour, { value: colour === 'author_verified' ? +label : label, name: null });
    return series.map(({ label }) => ({
      label: label === null ? 'Other or unknown' : nameOf(label),
      colour: label === null ? COLOURS.other : colourOf(label),
      shape: 'dot' as const,
    }));
  });

  function choose(first: number, end: number, added: boolean) {
    chooseRange(TIME, periodChip(unit, edges[first], edges[end]), added);
  }
</script>

<ChartPanel
  title="Volume over time"
  name="volume"
  note="Drag across the chart to select a time. Hold Shift to add another."
  height={190}
  {legend}
  draw={volumeChart(volume, legend, selected, choose)}
  table={() => volumeTable(volume)}
>
  {#snippet controls()}
    <KeyPicker
      subject="the periods"
      count={edges.length - 1}
      nameOf={(at: number) => periodName(unit, edges[at], edges[at + 1])}
      onpick={(at: number, added: boolean) => choose(at, at + 1, added)}
    />
    {#if selected.length > 0}
      <button class="button quiet" aria-pressed={zoom} onclick={() => (zoom = !zoom)}>
        Zoom in
      </button>
    {/if}
    <label class="row soft">
      Colour by
      <select
        class="input"
        value={colour}
        onchange={({ currentTarget }) => oncolour(currentTarget.value)}
      >
        {#each colours as field (field)}<option value={field}>{fieldName(field)}</option>{/each}
      </select>
    </label>
  {/snippet}
</ChartPanel>

<style>
  label {
    flex: none;
    margin-left: var(--space-2);
  }
  select {
    max-width: 140px;
    color: var(--ink);
  }
</style>
