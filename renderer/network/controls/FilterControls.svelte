<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import { countOf } from '../../../core/contract/words.ts';
  import { categoryColour } from '../../charts/colours.ts';
  import IconButton from '../../components/IconButton.svelte';
  import Section from '../../components/Section.svelte';
  import Choice from '../../fields/Choice.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';
  import { NO_FILTERS } from '../model/filters.ts';
  import { groupSizes } from '../model/network-data.ts';
  import Threshold from './Threshold.svelte';

  let { explorer }: { explorer: Explorer } = $props();

  const MOST_COMPONENTS = 30;
  const { data, filters, look, words } = $derived(explorer);
  const now = $derived(filters.current);
  let listed = $state(12);

  const { degree, core, component, community } = $derived(data.measures);
  const thresholds = $derived([
    ['leastDegree', 'Degree at least', 'Edges in and out, in the whole graph.', degree],
    ['mostDegree', 'Degree at most', 'Lower it to take out the hubs.', degree],
    ['leastWeight', 'Edge weight at least', 'How often the two were joined.', data.graph.weights],
    ['leastCore', 'Core at least', 'In core k, everyone has k neighbours in that core.', core],
  ] as const);
  const components = $derived(
    groupSizes(component)
      .slice(0, MOST_COMPONENTS)
      .map((size, at): [string, string] => [String(at), `${at} · ${countOf(size, words.noun)}`]),
  );
  const sizes = $derived(groupSizes(community));
  const communities = $derived([
    ...new Set([...sizes.slice(0, listed).keys(), ...now.communities]),
  ]);

  function toggle(number: number) {
    const others = now.communities.filter((other) => other !== number);
    filters.set({ communities: now.communities.includes(number) ? others : [...others, number] });
  }
</script>

<Section title="Filters">
  {#snippet actions()}
    <button
      class="button quiet"
      disabled={explorer.kept.isAll}
      onclick={() => explorer.narrow(NO_FILTERS)}
    >
      Show all
    </button>
    <IconButton
      icon={Undo2}
      label="Undo"
      disabled={!filters.canUndo}
      onclick={() => filters.undo()}
    />
    <IconButton
      icon={Redo2}
      label="Redo"
      disabled={!filters.canRedo}
      onclick={() => filters.redo()}
    />
  {/snippet}
  {#if now.ego}
    {@const { id, hops } = now.ego}
    <div class="row">
      <button
        class="chip"
        aria-label="Leave the ego network"
        onclick={() => explorer.narrow({ ego: null })}
      >
        <span class="clipped">Around <bdi>{data.labels[data.nodeOf.get(id) ?? 0]}</bdi></span>
        <X size={12} />
      </button>
      <span class="grow"></span>
      <select
        class="input"
        aria-label="Reach of the ego network"
        value={hops}
        onchange={({ currentTarget }) =>
          explorer.narrow({ ego: { id, hops: Number(currentTarget.value) } })}
      >
        {#each [1, 2, 3] as reach (reach)}<option value={reach}>
            {countOf(reach, 'hop')}
          </option>{/each}
      </select>
    </div>
  {/if}
  {#each thresholds as [name, label, help, values] (name)}
    <Threshold
      {label}
      {help}
      {values}
      value={now[name]}
      isUpper={name === 'mostDegree'}
      onpreview={(value) => filters.preview({ [name]: value })}
      onchange={(value) => filters.set({ [name]: value })}
    />
  {/each}
  <Choice
    label="Component"
    help="Components are numbered from 0, the largest first."
    choices={[['', 'All'], ...components]}
    value={String(now.component ?? '')}
    onchange={(value) => explorer.narrow({ component: value === '' ? null : Number(value) })}
  />
</Section>
<Section title="Only these communities">
  <div>
    {#each communities as number (number)}
      <label class="item">
        <input
          type="checkbox"
          checked={now.communities.includes(number)}
          onchange={() => toggle(number)}
        />
        <span class="swatch" style:background={categoryColour(number)}></span>
        <bdi class="grow clipped">{look.communityNames[number]}</bdi>
        <span class="soft small">{sizes[number]}</span>
      </label>
    {/each}
  </div>
  {#if listed < sizes.length}
    <button class="link small" onclick={() => (listed += 24)}>Show more</button>
  {/if}
</Section>
