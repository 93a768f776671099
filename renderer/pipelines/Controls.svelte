<script lang="ts">
  import { pipelineSpec } from '../../core/contract/analyses/pipeline.ts';
  import { countOf } from '../../core/contract/words.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Section from '../components/Section.svelte';
  import Tabs from '../components/Tabs.svelte';
  import Choice from '../fields/Choice.svelte';
  import Fields from '../fields/Fields.svelte';
  import KeepResult from '../models/KeepResult.svelte';
  import { hasRows } from '../models/result-rows.ts';
  import RunButton from '../models/RunButton.svelte';
  import SourcePicker from '../models/SourcePicker.svelte';
  import type { Draft } from './draft.svelte.ts';
  import SavedModels from './SavedModels.svelte';

  let { workspace, draft }: { workspace: Workspace; draft: Draft } = $props();

  const VIEWS = [
    { value: 'stages', label: 'Stages' },
    { value: 'result', label: 'Result' },
  ] as const;
  const [OWN, NOTHING] = ['(own)', '(nothing)'];
  const { parameters, presets } = pipelineSpec;
  const { params, change, live, firstFault } = $derived(draft);
  const points = $derived(params.grid.reduce((count, { values }) => count * values.length, 1));
  const preset = $derived.by(() => {
    if (params.stages.length === 0) return NOTHING;
    const isSame = (name: string) =>
      JSON.stringify(presets[name].params.stages) === JSON.stringify(params.stages);
    return Object.keys(presets).find(isSame) ?? OWN;
  });
  const starts: [string, string][] = $derived([
    ...(preset === OWN ? [[OWN, 'Your own'] satisfies [string, string]] : []),
    [NOTHING, 'Nothing'],
    ...Object.entries(presets).map(([name, { label }]): [string, string] => [name, label]),
  ]);

  function showFault() {
    draft.place = firstFault;
    draft.view = 'stages';
  }
</script>

{#snippet choice(name: 'tuning' | 'metric', label: string)}
  {@const { help, choices } = parameters[name]}
  <Choice
    {label}
    {help}
    choices={choices.map((one) => [one.value, one.label])}
    value={params[name]}
    onchange={(value) => change({ [name]: value })}
  />
{/snippet}

<Section><Tabs label="View" tabs={VIEWS} bind:value={draft.view} /></Section>
<Section>
  <Choice
    label="Start from"
    help="A preset replaces the stages. Undo brings yours back."
    choices={starts}
    value={preset}
    onchange={(name) => draft.startFrom(name === NOTHING ? null : name)}
  />
  <SourcePicker
    {workspace}
    label="Rows"
    help={parameters.source.help}
    value={params.source}
    onchange={(source) => change({ source })}
  />
  <RunButton
    {live}
    label={params.grid.length > 0 ? `Tune over ${countOf(points, 'setting')}` : 'Run'}
    params={live.recipe?.analysis === pipelineSpec.name ? params : (live.recipe?.params ?? params)}
    disabled={params.stages.length === 0 || firstFault >= 0}
    onrun={() => draft.run()}
  />
  {#if firstFault >= 0}
    <button class="link small" onclick={showFault}>
      Stage {firstFault + 1} needs mending first.
    </button>
  {/if}
</Section>
{#if params.grid.length > 0}
  <Section title="Tuning">
    {@render choice('tuning', 'Compare on')}
    <Fields
      spec={pipelineSpec}
      {params}
      onchange={change}
      names={[params.tuning === 'folds' ? 'folds' : 'validationShare']}
    />
    {@render choice('metric', 'Rank by')}
  </Section>
{/if}
<Section title="More settings" folded>
  <SourcePicker
    {workspace}
    label="Test on"
    help={parameters.testSource.help}
    none="A held-out share"
    value={params.testSource}
    onchange={(testSource) => change({ testSource })}
  />
  <Fields spec={pipelineSpec} {params} onchange={change} names={['testShare']} />
  {#if params.grid.length > 0}<Fields
      spec={pipelineSpec}
      {params}
      onchange={change}
      names={['parallelism']}
    />
  {:else}<Fields spec={pipelineSpec} {params} onchange={change} names={[]} />
  {/if}
  <Fields spec={pipelineSpec} {params} onchange={change} names={['seed']} />
</Section>
{#if live.run}
  <KeepResult
    {workspace}
    run={live.run}
    model={live.run.analysis === pipelineSpec.name ? 'Model' : undefined}
    column={hasRows(live.run, 'predictions') ? 'predicted' : 'output'}
  />
{/if}
<SavedModels {workspace} {draft} />
