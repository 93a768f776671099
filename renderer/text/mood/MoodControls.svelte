<script lang="ts">
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Section from '../../components/Section.svelte';
  import Choice from '../../fields/Choice.svelte';
  import KeepResult from '../../models/KeepResult.svelte';
  import type { TextStudy } from '../study.svelte.ts';

  let { workspace, study }: { workspace: Workspace; study: TextStudy } = $props();
</script>

<Section>
  {#if study.canScore}
    <Choice
      label="Scored by"
      help="The lexicon needs no labels. A model is as good as the labels that it learnt from."
      choices={[
        ['model', 'Your model'],
        ['lexicon', 'The lexicon'],
      ]}
      value={study.prefersLexicon ? 'lexicon' : 'model'}
      onchange={(choice) => (study.prefersLexicon = choice === 'lexicon')}
    />
  {:else}
    <p class="soft">
      A model that learns from labelled posts usually reads them better than a word list.
    </p>
    <button class="button" onclick={() => (study.tab = 'train')}>Train a model</button>
  {/if}
</Section>
{#if study.scorer.run}<KeepResult {workspace} run={study.scorer.run} column="mood" />{/if}
