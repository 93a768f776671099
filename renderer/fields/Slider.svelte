<!-- @component A slider with a number box. Left alone, the value is automatic. -->
<script lang="ts">
  import type { NumberParameter } from '../../core/contract/parameters.ts';
  import { formatNumber } from '../../core/contract/words.ts';
  import { tooltip } from '../components/tooltip.ts';
  import NumberBox from './NumberBox.svelte';

  interface Props {
    parameter: NumberParameter;
    value: number;
    isAutomatic: boolean;
    /** The powers of ten at either end. Without them it is even, over all that the parameter takes. */
    powers?: [number, number];
    /** Where trouble starts, and what to call it. */
    limit?: { value: number; label: string };
    onchange: (value: number | null) => void;
  }
  let { parameter, value, isAutomatic, powers, limit, onchange }: Props = $props();

  const id = $props.id();
  const THUMB = 14;

  const track = $derived.by(() => {
    if (!limit || !powers) return undefined;
    const share = (Math.log10(limit.value) - powers[0]) / (powers[1] - powers[0]);
    const edge = `calc(${THUMB / 2}px + (100% - ${THUMB}px) * ${share})`;
    return `linear-gradient(to right, var(--line-strong) ${edge}, var(--danger) ${edge})`;
  });

  const [min, max] = $derived(powers ?? [parameter.min, parameter.max]);
  const slide = (at: number) => onchange(Number((powers ? 10 ** at : at).toPrecision(3)));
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
    {min}
    {max}
    step={powers ? 0.02 : (max - min) / 100}
    style:--track={track}
    value={powers ? Math.max(min, Math.log10(value)) : value}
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
