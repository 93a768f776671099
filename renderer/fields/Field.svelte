<!-- @component The control for one parameter, made from its schema. -->
<script lang="ts">
  import { valueText } from '../../core/contract/parameters.ts';
  import type { Parameter, ParamValue } from '../../core/contract/parameters.ts';
  import { tooltip } from '../components/tooltip.ts';
  import NumberBox from './NumberBox.svelte';

  interface Props {
    parameter: Parameter;
    value: ParamValue;
    onchange: (value: ParamValue) => void;
  }
  let { parameter, value, onchange }: Props = $props();

  const id = $props.id();

  function fromText(text: string): ParamValue {
    if (text.trim() === '' && parameter.automatic) return null;
    if (parameter.type === 'text') return text;
    return text.split(',').flatMap((item) => item.trim() || []);
  }
</script>

<div class="row" {@attach tooltip(parameter.help)}>
  <label class="grow" for={id}>{parameter.label}</label>
  {#if parameter.type === 'number'}
    <NumberBox {id} {parameter} value={value as number | null} {onchange} />
  {:else if parameter.type === 'flag'}
    <input
      {id}
      type="checkbox"
      checked={value === true}
      onchange={({ currentTarget }) => onchange(currentTarget.checked)}
    />
  {:else if parameter.type === 'choice'}
    <select
      {id}
      class="input"
      {value}
      onchange={({ currentTarget }) => onchange(currentTarget.value)}
    >
      {#each parameter.choices as choice (choice.value)}
        <option value={choice.value}>{choice.label}</option>
      {/each}
    </select>
  {:else}
    <input
      {id}
      class="input"
      placeholder={parameter.automatic}
      value={valueText(value)}
      onchange={({ currentTarget }) => onchange(fromText(currentTarget.value))}
    />
  {/if}
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-2);
    min-height: var(--control-height);
  }
  /* A long label wraps beside a small box, and a list moves below it. */
  label:has(+ select) {
    min-width: max-content;
  }
  select {
    min-width: 132px;
    max-width: 100%;
  }
</style>
