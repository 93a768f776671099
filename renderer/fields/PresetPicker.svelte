<script lang="ts" generics="P">
  import { resolveParams } from '../../core/contract/analysis.ts';
  import type { AnalysisSpec } from '../../core/contract/analysis.ts';

  interface Props {
    spec: AnalysisSpec<P>;
    params: P;
    onchange: (params: P) => void;
  }
  let { spec, params, onchange }: Props = $props();

  const DEFAULT = {
    label: 'Default',
    summary: 'What a careful statistician would do.',
    params: {},
  };
  const presets = $derived(
    [DEFAULT, ...Object.values(spec.presets)].map((preset) => ({
      ...preset,
      params: resolveParams(spec, preset.params),
    })),
  );
  const current = $derived(
    presets.find((preset) => JSON.stringify(preset.params) === JSON.stringify(params)),
  );
</script>

<div class="picker">
  <div class="choices" role="group" aria-label="Preset">
    {#each presets as preset (preset.label)}
      <button
        class="button"
        aria-pressed={preset === current}
        onclick={() => onchange(preset.params)}
      >
        {preset.label}
      </button>
    {/each}
  </div>
  <p class="soft small">{current?.summary ?? 'Your own settings. A preset replaces them.'}</p>
</div>

<style>
  .picker {
    display: grid;
    gap: var(--space-2);
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .button {
    flex: 1;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
  }
  p {
    /* Two lines always, so that the controls below never move under the pointer. */
    min-height: var(--space-8);
  }
</style>
