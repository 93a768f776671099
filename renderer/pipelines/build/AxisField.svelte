<!-- @component The values that a grid tries for one parameter. -->
<script lang="ts">
  import { describeValues } from '../../../core/contract/parameters.ts';
  import type { Parameter, Scalar } from '../../../core/contract/parameters.ts';
  import { readNumbers } from '../axis-values.ts';

  interface Props {
    parameter: Parameter;
    /** Those that suit, if the parameter names a column. */
    columns: string[] | null;
    values: Scalar[];
    onchange: (values: Scalar[]) => void;
  }
  let { parameter, columns, values, onchange }: Props = $props();

  const id = $props.id();
  let isRefused = $state(false);
  const written = $derived(
    values.map((value) => value ?? 'auto').join(parameter.type === 'number' ? ', ' : '\n'),
  );
  const choices: { value: Scalar; label: string }[] | undefined = $derived.by(() => {
    if (parameter.type === 'choice') return parameter.choices;
    if (parameter.type === 'flag')
      return [false, true].map((value) => ({ value, label: value ? 'On' : 'Off' }));
    const all = columns && [...new Set([...values, ...columns])];
    return all?.map((value) => ({ value, label: String(value ?? 'None') }));
  });

  function read(box: HTMLInputElement | HTMLTextAreaElement) {
    const text = box.value;
    const next =
      parameter.type === 'number'
        ? readNumbers(parameter, text)
        : [...new Set(text.split('\n').filter(Boolean))];
    isRefused = !next?.length;
    if (next?.length) onchange(next);
    // What the box shows is always what a run would try.
    else box.value = written;
  }

  function toggle(value: Scalar) {
    onchange(
      values.includes(value) ? values.filter((other) => other !== value) : [...values, value],
    );
  }
</script>

<div class="axis row">
  <label class="grow" for={id}>{parameter.label}</label>
  {#if choices}
    <div class="choices row">
      {#each choices as { value, label } (value)}
        <button
          class="button"
          aria-pressed={values.includes(value)}
          disabled={values.length === 1 && values[0] === value}
          onclick={() => toggle(value)}
        >
          <span class="clipped">{label}</span>
        </button>
      {/each}
    </div>
  {:else if parameter.type === 'number'}
    <input
      {id}
      class="input figures"
      value={written}
      onchange={({ currentTarget }) => read(currentTarget)}
    />
  {:else}
    <textarea
      {id}
      class="input"
      rows="3"
      placeholder="One value a line"
      value={written}
      onchange={({ currentTarget }) => read(currentTarget)}></textarea>
  {/if}
  {#if isRefused}<p class="small" role="alert">
      That was not taken. Part the values by a comma and a space, each {describeValues(parameter)}.
    </p>{/if}
</div>

<style>
  .axis,
  .choices {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  label {
    min-width: max-content;
    color: var(--accent);
  }
  .choices {
    justify-content: flex-end;
  }
  .choices button:disabled {
    opacity: 1;
  }
  p {
    flex-basis: 100%;
    color: var(--danger);
  }
</style>
