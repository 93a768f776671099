<script lang="ts">
  import { patternsSpec } from '../../core/contract/analyses/patterns.ts';
  import type { PatternsParams } from '../../core/contract/analyses/patterns.ts';
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Section from '../components/Section.svelte';
  import Fields from '../fields/Fields.svelte';
  import Slider from '../fields/Slider.svelte';
  import { sourceColumns } from '../models/source-columns.svelte.ts';
  import type { Thresholds } from './miner.svelte.ts';

  interface Props {
    workspace: Workspace;
    params: PatternsParams;
    thresholds: Thresholds | null;
    change: (next: Partial<PatternsParams>) => void;
  }
  let { workspace, params, thresholds, change }: Props = $props();

  const { minSupport, minConfidence } = patternsSpec.parameters;
  const columns = sourceColumns(
    () => workspace,
    () => (workspace.posts > 0 ? 'posts' : null),
  );
  const flags = $derived([
    ...new Set([
      ...(columns.value ?? [])
        .filter(({ distinct, filled }) => filled > 0 && distinct <= 2)
        .map(({ name }) => name),
      ...params.columns,
    ]),
  ]);

  /** Thresholds that suit one kind of basket seldom suit another. */
  const changeBaskets = (next: Partial<PatternsParams>) =>
    change({ ...next, minSupport: null, minConfidence: null });

  function toggle(name: string) {
    const others = params.columns.filter((other) => other !== name);
    change({ columns: others.length < params.columns.length ? others : [...others, name] });
  }
</script>

<Section>
  <Fields
    spec={patternsSpec}
    {params}
    onchange={changeBaskets}
    names={['items', 'per', 'countRetweets']}
  />
  {#if params.items === 'columns'}
    <fieldset aria-label="Flag columns">
      {#each flags as name (name)}
        <label class="item">
          <input
            type="checkbox"
            checked={params.columns.includes(name)}
            onchange={() => toggle(name)}
          />
          <span class="clipped">{name}</span>
        </label>
      {/each}
    </fieldset>
  {/if}
</Section>
{#if thresholds}
  <Section>
    <Slider
      parameter={{ ...minSupport, label: 'Support (minSupport)' }}
      value={thresholds.minSupport}
      isAutomatic={params.minSupport === null}
      powers={[-6, 0]}
      onchange={(value) => change({ minSupport: value })}
    />
    <Slider
      parameter={{ ...minConfidence, label: 'Confidence (minConfidence)' }}
      value={thresholds.minConfidence}
      isAutomatic={params.minConfidence === null}
      onchange={(value) => change({ minConfidence: value })}
    />
  </Section>
{/if}
<Section title="More settings" folded>
  <Fields spec={patternsSpec} {params} onchange={change} names={['maxItemsets']} />
</Section>
