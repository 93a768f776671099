<script lang="ts">
  import { FROM_LEXICON, sentimentSpec } from '../../../core/contract/analyses/sentiment.ts';
  import type { SentimentMethod } from '../../../core/contract/analyses/sentiment.ts';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Section from '../../components/Section.svelte';
  import Choice from '../../fields/Choice.svelte';
  import Fields from '../../fields/Fields.svelte';
  import KeepResult from '../../models/KeepResult.svelte';
  import RunButton from '../../models/RunButton.svelte';
  import { sourceColumns } from '../../models/source-columns.svelte.ts';
  import SourcePicker from '../../models/SourcePicker.svelte';
  import { app } from '../../state/app.svelte.ts';
  import { labelChoices, textChoices } from '../column-choices.ts';
  import type { TextStudy } from '../study.svelte.ts';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();

  const { parameters } = sentimentSpec;
  const { params, trained, change } = $derived(study);
  const columns = sourceColumns(
    () => workspace,
    () => params.source,
  );
</script>

<Section>
  <SourcePicker
    {workspace}
    {...parameters.source}
    value={params.source}
    onchange={(source) => change({ source, text: null, label: null })}
  />
  <Choice
    label="Labels"
    help="The column that holds the right answers. Automatic takes one named label, or else the lexicon."
    choices={[
      ['', 'Automatic'],
      [FROM_LEXICON, 'From the lexicon'],
      ...labelChoices(columns.value, params.label === FROM_LEXICON ? null : params.label),
    ]}
    value={params.label ?? ''}
    onchange={(label) => change({ label: label || null })}
  />
  <SourcePicker
    {workspace}
    {...parameters.testSource}
    none="A held-out share"
    value={params.testSource}
    onchange={(testSource) => change({ testSource })}
  />
  <Choice
    {...parameters.method}
    choices={parameters.method.choices.map(({ value, label }) => [value, label])}
    value={params.method}
    onchange={(method) => change({ method: method as SentimentMethod })}
  />
  <Fields spec={sentimentSpec} {params} onchange={change} names={['useLabels']} />
  <RunButton live={trained} label="Train" {params} onrun={() => study.train()} />
  <button class="button" disabled={trained.isRunning} onclick={study.compare}>
    Compare the three methods
  </button>
  <button class="link small" onclick={() => app.perform({ name: 'add' })}>
    Add a labelled file…
  </button>
</Section>
<Section title="More settings" folded>
  <Choice
    label="Text"
    help={parameters.text.help}
    choices={textChoices(columns.value, params.text)}
    value={params.text ?? ''}
    onchange={(text) => change({ text: text || null })}
  />
  <Fields
    spec={sentimentSpec}
    {params}
    onchange={change}
    names={['testShare', 'regParam', 'maxTrainRows', 'seed']}
  />
</Section>
{#if trained.run}
  <KeepResult
    {workspace}
    run={trained.run}
    model="Sentiment"
    column={trained.run.metrics.scored ? 'mood' : undefined}
  />
{/if}
