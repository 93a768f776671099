<script lang="ts">
  import { countOf, formatCount } from '../../core/contract/words.ts';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { COLOURS } from '../charts/colours.ts';
  import type { LegendEntry } from '../charts/legend.ts';
  import { details } from '../state/details.svelte.ts';
  import { examplesOf, examplesTable, residualChart, scatterChart } from './example-charts.ts';
  import type { Example } from './example-charts.ts';

  let { fit }: { fit: LikesFit } = $props();

  const examples = $derived(examplesOf(fit));
  const legend: LegendEntry[] = $derived.by(() => {
    const { train, test } = fit.problem;
    const all = (test ?? train).rows;
    const some = examples.length < all ? `${formatCount(examples.length)} of ` : '';
    const label = some + countOf(all, test ? 'held-out post' : 'training post');
    return [
      { label, colour: COLOURS.accent, shape: 'dot' },
      { label: 'Exactly right', colour: COLOURS.soft, shape: 'dashed' },
    ];
  });
  const shared = $derived({
    height: 260,
    legend,
    table: () => examplesTable(examples),
    onpick: ({ id }: Example) => details.open('post', id),
  });
</script>

<ChartPanel
  title="Predicted against actual"
  name="predicted against actual"
  draw={scatterChart(fit, examples)}
  {...shared}
/>
<ChartPanel title="Residuals" name="residuals" draw={residualChart(fit, examples)} {...shared} />
