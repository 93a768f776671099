<!-- @component A stage's parameters, from its schema. Any single value can become an axis of the grid. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Scalar } from '../../../core/contract/parameters.ts';
  import type { StageConfig, StageSpec } from '../../../core/contract/pipeline.ts';
  import IconButton from '../../components/IconButton.svelte';
  import Panel from '../../components/Panel.svelte';
  import Field from '../../fields/Field.svelte';
  import { firstValues } from '../axis-values.ts';
  import type { Draft } from '../draft.svelte.ts';
  import { setAxis, setParam, valueIn } from '../edits.ts';
  import AxisField from './AxisField.svelte';
  import ColumnField from './ColumnField.svelte';

  let { draft, spec, place }: { draft: Draft; spec: StageSpec; place: number } = $props();

  const { params, change } = $derived(draft);
  const { columnsBefore, problems } = $derived(draft.checks[place]);
  const texts = $derived(
    columnsBefore.filter(({ kind }) => kind === 'text').map(({ name }) => name),
  );
  const isOutput = (param: string) => Object.hasOwn(spec.outputs, param);
  // The names of new columns matter least, so they come last.
  const fields = $derived(
    Object.entries(spec.parameters).sort(([a], [b]) => Number(isOutput(a)) - Number(isOutput(b))),
  );
</script>

<Panel title={spec.label} note="{spec.name}: {spec.summary}">
  {#snippet actions()}
    <IconButton
      icon={ArrowUp}
      label="Move up"
      disabled={place === 0}
      onclick={() => draft.move(place, place - 1)}
    />
    <IconButton
      icon={ArrowDown}
      label="Move down"
      disabled={place === params.stages.length - 1}
      onclick={() => draft.move(place, place + 1)}
    />
    <IconButton icon={Trash2} label="Remove this stage" onclick={() => draft.remove(place)} />
  {/snippet}
  <div class="fields">
    {#each fields as [param, parameter] (param)}
      {@const value = valueIn(params.stages[place], param)}
      {@const axis = params.grid.find((one) => one.stage === place && one.param === param)}
      {@const kinds = Object.hasOwn(spec.inputs, param) ? spec.inputs[param] : null}
      {@const columns =
        kinds && columnsBefore.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name)}
      {@const problem = problems.find((one) => one.param === param)}
      {@const onchange = (next: unknown) =>
        change(setParam(params, place, param, next as StageConfig[string]))}
      {@const onaxis = (values: Scalar[] | null) => change(setAxis(params, place, param, values))}
      <div class="field" role="group" aria-label={parameter.label}>
        {#if axis}
          <AxisField {parameter} {columns} values={axis.values} onchange={onaxis} />
        {:else if columns && param === 'labelCol' && spec.family === 'Classification'}
          <ColumnField
            {parameter}
            columns={[...texts, ...columns]}
            {value}
            isWrong={problem !== undefined}
            onchange={(name) =>
              typeof name === 'string' && texts.includes(name)
                ? draft.labelWithText(place, name)
                : onchange(name)}
          />
        {:else if columns}
          <ColumnField {parameter} {columns} {value} isWrong={problem !== undefined} {onchange} />
        {:else}
          <Field {parameter} {value} {onchange} />
        {/if}
        {#if parameter.type !== 'list' && param !== 'labelCol' && !isOutput(param)}
          <IconButton
            icon={Grid3x3}
            label="Try several values"
            aria-pressed={axis !== undefined}
            onclick={() => onaxis(axis ? null : firstValues(parameter, value as Scalar))}
          />
        {/if}
        {#if problem}<p class="small" role="alert">{problem.message}</p>{/if}
      </div>
    {/each}
  </div>
</Panel>

<style>
  .fields {
    padding: var(--space-1) var(--space-2) var(--space-3) var(--space-4);
    overflow-y: auto;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) var(--control-height);
    gap: var(--space-1);
    max-width: 640px;
    padding-bottom: var(--space-2);
  }
  .field :global(.input:not([inputmode])) {
    width: 45%;
    min-width: 0;
  }
  p {
    grid-column: 1;
    color: var(--danger);
  }
</style>
