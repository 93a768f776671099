<script lang="ts">
  import { countOf, formatCount } from '../../../core/contract/words.ts';
  import Section from '../../components/Section.svelte';
  import TableExport from '../../export/TableExport.svelte';
  import { labelColours } from '../../models/label-colours.ts';
  import NameForm from '../../models/NameForm.svelte';
  import { tableFromRows } from '../../models/result-rows.ts';
  import { localRows } from '../../table/row-source.ts';
  import type { TextStudy } from '../study.svelte.ts';
  import type { Labels } from './labels.svelte.ts';

  let { study, labels }: { study: TextStudy; labels: Labels } = $props();

  const { choices, given, changes } = $derived(labels);
  const colourOf = $derived(labelColours(choices));

  const rows = () =>
    localRows(tableFromRows([...given].map(([post_id, label]) => ({ post_id, label }))));
</script>

<Section title="Your labels">
  {#snippet actions()}
    <TableExport name="labels" rows={given.size === 0 ? null : rows} />
  {/snippet}
  <ul>
    {#each choices as label (label)}
      <li class="row">
        <span class="swatch" style:background={colourOf(label)}></span>
        <bdi class="grow clipped">{label}</bdi>
        <span class="soft figures">
          {formatCount([...given.values()].filter((one) => one === label).length)}
        </span>
      </li>
    {/each}
  </ul>
  <NameForm
    label="Another label"
    help="If you use none of the lexicon’s three labels, the model learns from yours alone."
    action="Add label"
    suggested=""
    onsubmit={(label) => labels.add(label)}
  />
</Section>
<Section>
  {#if study.trained.isRunning}
    <button class="button large" onclick={study.trained.cancel}>Stop</button>
  {:else}
    <button
      class="button large"
      class:primary={changes > 0}
      disabled={given.size === 0}
      onclick={labels.retrain}
    >
      Retrain
    </button>
  {/if}
  <p class="soft small">
    {changes > 0 ? `${countOf(changes, 'change')} since the last training.` : ''}
    R retrains too, with the settings under Train.
  </p>
</Section>

<style>
  li {
    height: var(--space-6);
  }
</style>
