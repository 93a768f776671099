<script lang="ts">
  import { featureLabel } from '../../core/contract/analyses/likes-features.ts';
  import { tableOf } from '../../core/contract/table.ts';
  import type { LikesFit } from '../../core/ml/likes/fit.ts';
  import ChartPanel from '../charts/ChartPanel.svelte';
  import { CONTOUR_LEGEND, contourChart } from './contour-chart.ts';
  import { pathOf } from './curves.ts';

  let { fit, step, theta }: { fit: LikesFit; step: number; theta: Float64Array } = $props();

  const picked: (string | null)[] = $state([null, null]);

  const options = $derived(
    ['intercept', ...fit.problem.features.map(({ name }) => name)].map((name, index) => ({
      name,
      index,
      label: featureLabel(name),
    })),
  );
  /** What was picked while it is still in the model, else the strongest coefficients. */
  const axes = $derived.by(() => {
    const strength = (index: number) =>
      index ? Math.abs(fit.problem.solution.optimum[index]) : -1;
    const ranked = [...options].sort((a, b) => strength(b.index) - strength(a.index));
    const [first, second] = picked.map((name) => options.find((option) => option.name === name));
    const across = first ?? ranked.filter((option) => option !== second)[0];
    const up = second && second !== across ? second : ranked.filter((one) => one !== across)[0];
    return [across, up];
  });
  const project = (point: { step: number; theta: Float64Array }) => ({
    step: point.step,
    x: point.theta[axes[0].index],
    y: point.theta[axes[1].index],
  });
  const whole = $derived(pathOf(fit));
  const path = $derived(whole.map(project));

  const table = () =>
    tableOf({
      iteration: path.map((point) => point.step),
      [axes[0].name]: path.map(({ x }) => x),
      [axes[1].name]: path.map(({ y }) => y),
    });
</script>

<ChartPanel
  title="Path over the cost contours"
  name="path"
  height={260}
  legend={CONTOUR_LEGEND}
  draw={contourChart(fit, axes, path, project({ step, theta }))}
  {table}
>
  {#snippet footer()}
    {#each ['Across', 'Up'] as label, side (label)}
      <label class="row grow">
        <span class="soft small">{label}</span>
        <select
          class="input grow"
          value={axes[side].name}
          onchange={({ currentTarget }) => (picked[side] = currentTarget.value)}
        >
          {#each options as { name, label } (name)}
            <option value={name} disabled={name === axes[1 - side].name}>{label}</option>
          {/each}
        </select>
      </label>
    {/each}
  {/snippet}
</ChartPanel>

<style>
  label {
    padding-left: var(--space-2);
  }
</style>
