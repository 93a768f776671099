<script lang="ts">
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import type { Run } from '../../../core/contract/requests.ts';
  import { countOf, formatPercent } from '../../../core/contract/words.ts';
  import Finding from '../../components/Finding.svelte';
  import Message from '../../components/Message.svelte';
  import PanelGrid from '../../components/PanelGrid.svelte';
  import Warnings from '../../components/Warnings.svelte';
  import Classes from '../../models/Classes.svelte';
  import { againstBaseline, figuresOf, metricOf, testedOn } from '../../models/figures.ts';
  import LossCurve from '../../models/LossCurve.svelte';
  import type { Loss } from '../../models/LossCurve.svelte';
  import ResultTables from '../../models/ResultTables.svelte';
  import Rows from '../../models/Rows.svelte';
  import RunState from '../../models/RunState.svelte';
  import Scorer from '../Scorer.svelte';
  import type { TextStudy } from '../study.svelte.ts';
  import Comparison from './Comparison.svelte';
  import Terms from './Terms.svelte';
  import type { Term } from './Terms.svelte';

  let { study }: { study: TextStudy } = $props();

  function findingOf({ metrics, warnings, params }: Run) {
    const accuracy = metricOf(metrics, 'accuracy');
    const isAgreement =
      params.testSource === null && warnings.some(({ code }) => code === 'lexicon-labels');
    const subject = params.method === 'lexicon' ? 'The lexicon' : 'The model';
    const claim = isAgreement ? 'agrees with the lexicon on' : 'gives the right label to';
    const scored = metrics.scored
      ? `It has scored ${countOf(metrics.scored, 'post')}, which Mood shows.`
      : '';
    return {
      headline:
        accuracy === null
          ? 'There are no labelled texts to test on.'
          : `${subject} ${claim} ${formatPercent(accuracy)} of ${testedOn(metrics, 'texts')}.`,
      detail: `${againstBaseline(metrics)} ${scored}`,
      figures: figuresOf(
        metrics,
        'accuracy',
        'baselineAccuracy',
        'macroRecall',
        'macroF1',
        'auc',
        'trainRows',
        'testRows',
      ),
    };
  }
</script>

{#snippet comparison()}<Comparison {study} />{/snippet}

<RunState
  live={study.trained}
  doing="Training"
  onrun={() => study.train()}
  meanwhile={study.compared.length > 0 ? comparison : undefined}
>
  {#snippet idle()}
    <Message
      icon={GraduationCap}
      title="Train a classifier, and apply it to the posts."
      hint="It can learn from any column of labels, a labelled file, or the labels that you type. With none of these, it learns from the lexicon."
    >
      <button class="button large primary" onclick={() => study.train()}>Run</button>
    </Message>
  {/snippet}
  {#snippet children(run)}
    <Finding {...findingOf(run)} />
    <Warnings warnings={run.warnings} onfix={study.train} />
    {#if study.compared.length > 0}{@render comparison()}{/if}
    <PanelGrid>
      <Classes {run} />
      <div class="wide"><Scorer {run} /></div>
      <Rows {run} table="terms">{#snippet children(terms: Term[])}<Terms {terms} />{/snippet}</Rows>
      <Rows {run} table="loss">
        {#snippet children(losses: Loss[])}<LossCurve {losses} />{/snippet}
      </Rows>
      <ResultTables {run} preferred={['predictions']} />
    </PanelGrid>
  {/snippet}
</RunState>
