<script lang="ts">
  import { topicsSpec } from '../../../core/contract/analyses/topics.ts';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Section from '../../components/Section.svelte';
  import Choice from '../../fields/Choice.svelte';
  import Fields from '../../fields/Fields.svelte';
  import KeepResult from '../../models/KeepResult.svelte';
  import RunButton from '../../models/RunButton.svelte';
  import { sourceColumns } from '../../models/source-columns.svelte.ts';
  import SourcePicker from '../../models/SourcePicker.svelte';
  import { textChoices } from '../column-choices.ts';
  import type { TextStudy } from '../study.svelte.ts';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();

  const { parameters } = topicsSpec;
  const { topicParams: params, topics, changeTopics: change } = $derived(study);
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
    onchange={(source) => change({ source, text: null })}
  />
  <Fields spec={topicsSpec} {params} onchange={change} names={['k']} />
  <RunButton live={topics} label="Find topics" {params} onrun={() => study.findTopics()} />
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
    spec={topicsSpec}
    {params}
    onchange={change}
    names={['maxIter', 'minDF', 'vocabSize', 'seed']}
  />
</Section>
{#if topics.run}<KeepResult {workspace} run={topics.run} model="Topics" column="topic" />{/if}
