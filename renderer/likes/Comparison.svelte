<!-- @component The same model, fitted to the selection and to all the other posts. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { likesSpec } from '../../core/contract/analyses/likes.ts';
  import { conditionOf, everyoneElse } from '../../core/contract/chips.ts';
  import { compareLikes } from '../../core/ml/likes/compare.ts';
  import type { LikesProblem } from '../../core/ml/likes/problem.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { recordWhenSettled } from '../history/record.svelte.ts';
  import ComparisonWaiting from '../models/ComparisonWaiting.svelte';
  import { tableFromRows } from '../models/result-rows.ts';
  import SideBySide from '../models/SideBySide.svelte';
  import { SIDES_LEGEND } from '../models/sides.ts';
  import { comparisonChart, comparisonRows, ranked, verdictOf } from './comparison.ts';
  import { prepareLikes } from './model.svelte.ts';
  import type { LikesModel } from './model.svelte.ts';

  let { model, problem }: { model: LikesModel; problem: LikesProblem } = $props();

  // The others are read again only when the selection's own rows have been.
  const data = $derived(problem.data);
  const rest = new Query((signal) => {
    const features = data.features.map(({ name }) => name);
    const [params, { chips }] = untrack(() => [model.params, model.scope.current] as const);
    return prepareLikes({ ...params, features }, conditionOf(everyoneElse(chips)), signal);
  });
  const posed = $derived(problem);
  const comparison = $derived(
    rest.value && !rest.loading ? compareLikes(posed, rest.value.data) : null,
  );

  recordWhenSettled(() => {
    if (!comparison) return null;
    const chips = everyoneElse(model.scope.current.chips);
    // The comparison is at the optimum, which the automatic alpha and sigma reach.
    const fit = { features: comparison.fittedToOthers, alpha: null, sigma: null };
    return {
      analysis: likesSpec.name,
      params: { ...model.params, ...fit },
      where: conditionOf(chips),
      chips,
    };
  });
</script>

{#if comparison}
  {@const features = ranked(comparison)}
  <PanelGrid>
    <SideBySide {...verdictOf(comparison, data.params)} />
    {#if features.length > 0}
      <ChartPanel
        title="Coefficients, side by side"
        name="compared coefficients"
        note="With 95% intervals, in the selection’s units."
        height={48 + 20 * features.length}
        legend={SIDES_LEGEND}
        draw={comparisonChart(features, data.params)}
        table={() => tableFromRows(comparisonRows(features))}
      />
    {/if}
  </PanelGrid>
{:else}
  <ComparisonWaiting error={rest.error} retry={rest.retry} />
{/if}
