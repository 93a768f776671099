<!-- @component Chooses a stage's input column, or several, among those that suit it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Parameter } from '../../../core/contract/parameters.ts';
  import type { StageConfig } from '../../../core/contract/pipeline.ts';
  import { findColumn, namesIn } from '../../../core/ml/pipeline/wiring.ts';
  import { tooltip } from '../../components/tooltip.ts';

  interface Props {
    parameter: Parameter;
    columns: string[];
    value: StageConfig[string];
    isWrong: boolean;
    onchange: (value: string | string[] | null) => void;
  }
  let { parameter, columns, value, isWrong, onchange }: Props = $props();

  const id = $props.id();
  const isList = $derived(parameter.type === 'list');
  const chosen = $derived(namesIn(value).map((name) => findColumn(columns, name) ?? name));
  const offered = $derived(
    isList
      ? columns.filter((name) => !chosen.includes(name))
      : [...new Set([...chosen, ...columns])],
  );

  function choose(select: HTMLSelectElement) {
    onchange(isList ? [...chosen, select.value] : select.value || null);
    if (isList) select.value = '';
  }
</script>

<div class="row" {@attach tooltip(parameter.help)}>
  <label class="grow" for={id}>{parameter.label}</label>
  <select
    {id}
    class="input"
    aria-invalid={isWrong}
    value={isList ? '' : (chosen.at(0) ?? '')}
    onchange={({ currentTarget }) => choose(currentTarget)}
  >
    {#if isList || chosen.length === 0 || parameter.automatic}
      <option value="" disabled={!parameter.automatic}>
        {isList ? 'Add a column…' : parameter.automatic ? 'None' : 'Choose…'}
      </option>
    {/if}
    {#each offered as name (name)}<option value={name}>{name}</option>{/each}
  </select>
  {#if isList}
    <div class="chips row">
      {#each chosen as name, at (at)}
        <button
          class="chip"
          aria-label="Leave out {name}"
          onclick={() => onchange(chosen.filter((_, other) => other !== at))}
        >
          <span class="clipped">{name}</span><X size={12} />
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-2);
  }
  .chips {
    flex-basis: 100%;
    justify-content: flex-end;
    gap: var(--space-1);
  }
</style>
