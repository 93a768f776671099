<script lang="ts">
  import { patternsSpec } from '../../core/contract/analyses/patterns.ts';
  import type { PatternsParams } from '../../core/contract/analyses/patterns.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { Query } from '../engine/query.svelte.ts';
  import { resultTable } from '../models/result-rows.ts';
  import { runUnder } from '../models/scope.svelte.ts';
  import type { Scope } from '../models/scope.svelte.ts';
  import { details } from '../state/details.svelte.ts';
  import { settled } from '../state/settled.svelte.ts';
  import type { Row } from '../table/DataTable.svelte';
  import { engineRows, localRows } from '../table/row-source.ts';
  import TablePanel from '../table/TablePanel.svelte';
  import type { Mined } from './miner.svelte.ts';

  interface Props {
    tables: Mined['tables'];
    params: PatternsParams;
    scope: Scope;
    onopen: (items: string[]) => void;
  }
  let { tables, params, scope, onopen }: Props = $props();

  const TABS = [
    { value: 'itemsets', label: 'Itemsets' },
    { value: 'rules', label: 'Rules' },
    { value: 'prediction_counts', label: 'Prediction counts' },
    { value: 'predictions', label: 'Predictions' },
  ] as const;
  let name: (typeof TABS)[number]['value'] = $state('itemsets');

  // A row for each basket is the engine's work, once the sliders come to rest.
  const wanted = $derived(JSON.stringify(params));
  const resting = settled(() => wanted, 300);
  const run = new Query((signal) => {
    if (name !== 'predictions') return null;
    const recipe = {
      analysis: patternsSpec.name,
      params: JSON.parse(resting.current) as PatternsParams,
    };
    return runUnder(scope, recipe, signal);
  });
  const source = $derived.by(() => {
    if (name !== 'predictions') return localRows(tables[name]);
    return run.value && !run.loading && resting.current === wanted
      ? engineRows(resultTable(run.value, name))
      : null;
  });

  function open({ id, items, antecedent, consequent }: Row) {
    if (name === 'predictions')
      details.open(params.per === 'post' ? 'post' : 'account', String(id));
    else onopen((name === 'rules' ? `${antecedent} ${consequent}` : String(items)).split(' '));
  }
</script>

<TablePanel title="Tables" {name} {source} onopen={name === 'prediction_counts' ? undefined : open}>
  {#snippet heading()}<Tabs label="Table" tabs={TABS} bind:value={name} />{/snippet}
  {#if run.error}<Failure error={run.error} retry={run.retry} />{:else}<Loading
      label="Applying the rules"
    />{/if}
</TablePanel>
