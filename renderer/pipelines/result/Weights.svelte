<!-- @component The features that matter most: a linear model's coefficients, or a tree's importances. -->
<script lang="ts">
  import type { Run } from '../../../core/contract/requests.ts';
  import { formatPercent } from '../../../core/contract/words.ts';
  import ChartPanel from '../../charts/ChartPanel.svelte';
  import { COLOURS } from '../../charts/colours.ts';
  import Failure from '../../components/Failure.svelte';
  import { Query } from '../../engine/query.svelte.ts';
  import { barChart, barsHeight } from '../../models/bar-chart.ts';
  import Picker from '../../models/Picker.svelte';
  import { hasRows, readRows, tableFromRows } from '../../models/result-rows.ts';

  type Weight = { feature: string; class?: string | null } & Record<
    'coefficient' | 'importance',
    number
  >;
  let { run }: { run: Run } = $props();

  const SHOWN = 14;
  const isLinear = $derived(hasRows(run, 'coefficients'));
  const classes = new Query(async (signal) => {
    const intercepts = await readRows<Weight>(run, 'coefficients', signal, {
      only: { feature: 'intercept' },
    });
    return [...new Set(intercepts.flatMap((row) => row.class ?? []))];
  });
  let chosen = $derived(classes.value?.at(0));

  const weights = new Query((signal) => {
    if (!isLinear) return readRows<Weight>(run, 'importance', signal, { most: SHOWN });
    if (!classes.value) return null;
    const only = chosen === undefined ? undefined : { class: chosen };
    const end = (descending: boolean) =>
      readRows<Weight>(run, 'coefficients', signal, {
        only,
        most: SHOWN + 1,
        sort: { column: 'coefficient', descending },
      });
    return Promise.all([end(true), end(false)]).then(([high, low]) =>
      [
        ...high.filter(({ coefficient }) => coefficient >= 0),
        ...low.filter(({ coefficient }) => coefficient < 0),
      ]
        .filter(({ feature }) => feature !== 'intercept')
        .sort((a, b) => Math.abs(b.coefficient) - Math.abs(a.coefficient))
        .slice(0, SHOWN)
        .sort((a, b) => b.coefficient - a.coefficient),
    );
  });
  const bars = $derived(
    (weights.value ?? []).map((row) => {
      const value = isLinear ? row.coefficient : row.importance;
      return { name: row.feature, value, colour: value < 0 ? COLOURS.second : COLOURS.accent };
    }),
  );
  const error = $derived(classes.error ?? weights.error);
</script>

{#if error}
  <Failure {error} />
{:else if bars.length > 0}
  <ChartPanel
    title={isLinear ? 'Coefficients' : 'Feature importance'}
    name={isLinear ? 'largest coefficients' : 'importance'}
    note={bars.length === SHOWN ? `The ${SHOWN} largest. The table below has all.` : undefined}
    height={barsHeight(bars.length)}
    draw={isLinear
      ? barChart(bars, 'Change for one unit of the feature')
      : barChart(bars, 'Share of the gain', formatPercent)}
    table={() => tableFromRows(weights.value ?? [])}
  >
    {#snippet controls()}
      <Picker
        label="Class"
        choices={classes.value ?? []}
        value={chosen ?? ''}
        onchange={(name) => (chosen = name)}
      />
    {/snippet}
  </ChartPanel>
{/if}
