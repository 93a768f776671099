<!-- @component Takes a number in any notation, and says what it needs when it cannot. -->
<script lang="ts">
  import { accepts, describeValues } from '../../core/contract/parameters.ts';
  import type { NumberParameter } from '../../core/contract/parameters.ts';

  interface Props {
    id: string;
    parameter: NumberParameter;
    value: number | null;
    onchange: (value: number | null) => void;
  }
  let { id, parameter, value, onchange }: Props = $props();

  const written = (number: number) =>
    number !== 0 && Math.abs(number) < 1e-4 ? number.toExponential() : String(number);

  // Both follow the value again whenever it changes.
  let text = $derived(value === null ? '' : written(value));
  let refusedAt = $state<{ value: number | null } | null>(null);
  const isRefused = $derived(refusedAt !== null && refusedAt.value === value);

  function commit() {
    // A lone comma is a decimal mark, except in a whole number.
    const plain = text
      .trim()
      .replace('−', '-')
      .replaceAll(',', parameter.integer ? '' : '.');
    const number = plain === '' ? null : Number(plain);
    const isValid = accepts(parameter, number);
    refusedAt = isValid ? null : { value };
    if (isValid) onchange(number);
  }
</script>

<input
  {id}
  class="input figures"
  inputmode="decimal"
  spellcheck="false"
  autocomplete="off"
  placeholder={parameter.automatic ? 'auto' : undefined}
  aria-invalid={isRefused}
  bind:value={text}
  onchange={commit}
/>
{#if isRefused}<p class="small" role="alert">It must be {describeValues(parameter)}.</p>{/if}

<style>
  input {
    width: 76px;
    text-align: right;
  }
  p {
    flex-basis: 100%;
    color: var(--danger);
  }
</style>
