<script lang="ts">
  import { likesSpec } from '../../core/contract/analyses/likes.ts';
  import type { LikesParams } from '../../core/contract/analyses/likes.ts';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import { coefficientsTable, convergenceTable } from '../../core/ml/likes/tables.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { runUnder } from '../models/scope.svelte.ts';
  import type { Scope } from '../models/scope.svelte.ts';
  import { details } from '../state/details.svelte.ts';
  import { settled } from '../state/settled.svelte.ts';
  import type { Row } from '../table/DataTable.svelte';
  import { engineRows, localRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';

  let { fit, params, scope }: { fit: LikesFit; params: LikesParams; scope: Scope } = $props();

  const TABS = [
    { value: 'coefficients', label: 'Coefficients' },
    { value: 'convergence', label: 'Convergence' },
    { value: 'predictions', label: 'Predictions' },
  ] as const;
  let name: (typeof TABS)[number]['value'] = $state('coefficients');

  // Predictions need every row, so they are the engine's work, once the settings come to rest.
  const resting = settled(() => params, 400);
  const run = new Query((signal) => {
    if (name !== 'predictions') return null;
    const recipe = { analysis: likesSpec.name, params: resting.current };
    return runUnder(scope, recipe, signal);
  });

  const source = $derived.by(() => {
    if (name === 'coefficients') return localRows(coefficientsTable(fit));
    if (name === 'convergence') return localRows(convergenceTable(fit));
    if (!run.value || run.loading || resting.current !== params) return null;
    return engineRows({ kind: 'result', run: run.value.id, table: name });
  });
  const openPost = (row: Row) => details.open('post', String(row.id));
</script>

<TablePanel title="Tables" {name} {source} onopen={name === 'predictions' ? openPost : undefined}>
  {#snippet heading()}<Tabs label="Table" tabs={TABS} bind:value={name} />{/snippet}
  {#if run.error}
    <Failure error={run.error} retry={run.retry} />
  {:else}
    <Loading label="Predicting every post" />
  {/if}
</TablePanel>
