<script lang="ts">
  import {
    featureLabel,
    isKnownFeature,
    LIKES_FEATURES,
  } from '../../core/contract/analyses/likes-features.ts';
  import { isAbsent } from '../../core/ml/likes/problem.ts';
  import Section from '../components/Section.svelte';
  import { tooltip } from '../components/tooltip.ts';
  import type { LikesModel } from './model.svelte.ts';

  let { model }: { model: LikesModel } = $props();

  const OTHERS = 'Other columns';
  const known = (group: string) =>
    Object.entries(LIKES_FEATURES)
      .filter(([, feature]) => feature.group === group)
      .map(([name, { help }]) => ({ name, help }));

  const prepared = $derived(model.prepared.value);
  const ticked = $derived(model.params.features ?? model.used.features ?? []);
  const offered = $derived(prepared?.otherColumns ?? []);
  // One that is no longer offered stays listed until it is unticked.
  const columns = $derived([
    ...offered,
    ...ticked.filter((name) => !isKnownFeature(name) && !offered.includes(name)),
  ]);
  const groups = $derived([
    { title: 'The post', features: known('post') },
    { title: 'Its author', features: known('author') },
    {
      title: OTHERS,
      features: columns.map((name) => ({
        name,
        help: name.includes('=') ? `Whether ${name}.` : `The column ${name} of posts.`,
      })),
    },
  ]);
  const absent = $derived(
    prepared?.data.features.filter((one) => isAbsent(prepared.data, one)).map(({ name }) => name),
  );

  function tick(name: string, on: boolean) {
    model.set({ features: on ? [...ticked, name] : ticked.filter((other) => other !== name) });
  }
</script>

<Section title="Features">
  {#snippet actions()}
    {#if model.params.features === null}
      <span class="soft small">Chosen for you</span>
    {:else}
      <button class="link small" onclick={() => model.set({ features: null })}>
        Choose for me
      </button>
    {/if}
  {/snippet}
  {#each groups.filter(({ features }) => features.length > 0) as { title, features } (title)}
    <fieldset class:wide={title === OTHERS}>
      <legend class="soft small">{title}</legend>
      {#each features as { name, help } (name)}
        {@const isTicked = ticked.includes(name)}
        {@const disabled = absent?.includes(name) && !isTicked}
        <label
          class="row"
          class:soft={disabled}
          {@attach tooltip(disabled ? 'These files do not record it.' : help)}
        >
          <input
            type="checkbox"
            checked={isTicked}
            {disabled}
            onchange={({ currentTarget }) => tick(name, currentTarget.checked)}
          />
          <span class="clipped">{featureLabel(name)}</span>
        </label>
      {/each}
    </fieldset>
  {/each}
</Section>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 2px var(--space-2);
  }
  .wide label {
    grid-column: span 2;
  }
  legend {
    margin-bottom: var(--space-1);
  }
</style>
