<!-- @component A slider over the values that occur, so that every step changes something. -->
<script lang="ts">
  import { tooltip } from '../../components/tooltip.ts';
  import NumberBox from '../../fields/NumberBox.svelte';

  interface Props {
    label: string;
    help: string;
    values: ArrayLike<number>;
    /** `null` for no limit. */
    value: number | null;
    isUpper?: boolean;
    onpreview: (value: number | null) => void;
    onchange: (value: number | null) => void;
  }
  let { label, help, values, value, isUpper = false, onpreview, onchange }: Props = $props();

  const id = $props.id();
  const steps = $derived(Float64Array.from(new Set(Float64Array.from(values))).sort());
  const open = $derived(isUpper ? steps.length - 1 : 0);
  const place = $derived(value === null ? open : steps.filter((step) => step < value).length);
  const valueAt = (at: number) => (at === open ? null : steps[at]);
  const parameter = $derived({
    type: 'number',
    label,
    help,
    default: null,
    automatic: 'no limit',
    min: Math.min(0, steps[0]),
    max: Number.MAX_SAFE_INTEGER,
  } as const);
</script>

<div {@attach tooltip(help)}>
  <div class="row line">
    <label class="grow" for={id}>{label}</label>
    <NumberBox {id} {parameter} value={value ?? steps[open]} {onchange} />
  </div>
  <input
    type="range"
    aria-label={label}
    aria-valuetext={String(value ?? steps[open])}
    max={steps.length - 1}
    value={place}
    disabled={steps.length < 2}
    oninput={({ currentTarget }) => onpreview(valueAt(currentTarget.valueAsNumber))}
    onchange={({ currentTarget }) => onchange(valueAt(currentTarget.valueAsNumber))}
  />
</div>

<style>
  .line {
    flex-wrap: wrap;
  }
  input {
    display: block;
    width: 100%;
  }
  input:disabled {
    opacity: 0.45;
  }
</style>
