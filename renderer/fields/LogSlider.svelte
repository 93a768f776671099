<!-- @component A logarithmic slider with a number box. Left alone, the value is automatic. -->
<script lang="ts">
  import type { NumberParameter } from '../../core/contract/parameters.ts';
  import { formatNumber } from '../../core/contract/words.ts';
  import { tooltip } from '../components/tooltip.ts';
  import NumberBox from './NumberBox.svelte';

  interface Props {
    parameter: NumberParameter;
    value: number;
    isAutomatic: boolean;
    /** The powers of ten at either end. */
    powers: [number, number];
    /** Where trouble starts, and what to call it. */
    limit?: { value: number; label: string };
    onchange: (value: number | null) => void;
  }
  let { parameter, value, isAutomatic, powers, limit, onchange }: Props = $props();

  const id = $props.id();
  const THUMB = 14;

  const track = $derived.by(() => {
    if (!limit) return undefined;
    const share = (Math.log10(limit.value) - powers[0]) / (powers[1] - powers[0]);
    const edge = `calc(${THUMB / 2}px + (100% - ${THUMB}px) * ${share})`;
    return `linear-gradient(to right, var(--line-strong) ${edge}, var(--danger) ${edge})`;
  });

  const slide = (power: number) => onchange(Number((10 ** power).toPrecision(3)));
</script>

<div class="slider" {@attach tooltip(parameter.help)}>
  <div class="row top">
    <label class="grow" for={id}>{parameter.label}</label>
    <NumberBox {id} {parameter} {value} {onchange} />
  </div>
  <input
    type="range"
    aria-label={parameter.label}
    aria-valuetext={formatNumber(value)}
    min={powers[0]}
    max={powers[1]}
    step="0.02"
    style:--track={track}
    value={Math.max(powers[0], Math.log10(value))}
    oninput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
  />
  <div class="row small">
    {#if isAutomatic}
      <span class="soft">Chosen for you</span>
    {:else}
      <button class="link" onclick={() => onchange(null)}>Choose for me</button>
    {/if}
    <span class="grow"></span>
    {#if limit}<span class="limit">{limit.label} {formatNumber(limit.value)}</span>{/if}
  </div>
</div>

<style>
  .slider {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  .top {
    flex-wrap: wrap;
    gap: var(--space-1);
    font-weight: 500;
  }
  .limit {
    color: var(--danger);
  }
</style>
