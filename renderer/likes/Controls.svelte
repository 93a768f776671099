<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { likesSpec } from '../../core/contract/analyses/likes.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import Field from '../fields/Field.svelte';
  import Slider from '../fields/Slider.svelte';
  import PresetPicker from '../fields/PresetPicker.svelte';
  import KeepResult from '../models/KeepResult.svelte';
  import { runUnder } from '../models/scope.svelte.ts';
  import FeatureTicks from './FeatureTicks.svelte';
  import type { LikesModel } from './model.svelte.ts';
  import type { PinnedRun } from './pins.ts';
  import { ALPHA_POWERS, sigmaPowers } from './settings-grid.ts';

  let { workspace, model, pins }: { workspace: Workspace; model: LikesModel; pins: PinnedRun[] } =
    $props();

  const { parameters } = likesSpec;
  const FOLDED = [
    'target',
    'targetScale',
    'rows',
    'logCounts',
    'start',
    'maxIterations',
    'testShare',
    'seed',
  ] as const;
  const APART = 'It used other posts or another scale, so it is not drawn. Click to return to it.';
</script>

<Section>
  <PresetPicker spec={likesSpec} params={model.params} onchange={model.set} />
  {#if model.fit}
    {@const { settings, problem } = model.fit}
    <Slider
      parameter={parameters.alpha}
      value={settings.alpha}
      isAutomatic={model.params.alpha === null}
      powers={ALPHA_POWERS}
      limit={{ value: problem.alphaLimit, label: 'Diverges above' }}
      onchange={(alpha) => model.set({ alpha })}
    />
    <Slider
      parameter={parameters.sigma}
      value={settings.sigma}
      isAutomatic={model.params.sigma === null}
      powers={sigmaPowers(problem)}
      onchange={(sigma) => model.set({ sigma })}
    />
  {/if}
</Section>
{#if pins.length > 0}
  <Section title="Pinned runs">
    <ul>
      {#each pins as { params, label, colour, curve } (params)}
        <li class="row">
          <button
            class="item small"
            class:soft={!curve}
            {@attach tooltip(curve ? 'Return to these settings.' : APART)}
            onclick={() => model.set(params)}
          >
            <span class="swatch" style:background={curve ? colour : 'var(--line)'}></span>
            <span class="clipped">{label}</span>
          </button>
          <IconButton icon={X} label="Unpin" onclick={() => model.unpin(params)} />
        </li>
      {/each}
    </ul>
  </Section>
{/if}
<FeatureTicks {model} />
<Section title="More settings" folded>
  {#each FOLDED as name (name)}
    <Field
      parameter={parameters[name]}
      value={model.params[name]}
      onchange={(value) => model.set({ [name]: value })}
    />
  {/each}
</Section>
{#if model.fit}
  <KeepResult
    {workspace}
    run={() => runUnder(model.scope.current, { analysis: likesSpec.name, params: model.params })}
    column="predicted_{model.params.target}"
  />
{/if}

<style>
  ul {
    margin: calc(-1 * var(--space-2));
    margin-top: calc(-1 * var(--space-1));
  }
</style>
