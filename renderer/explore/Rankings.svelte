<!-- @component A panel for each kind of value that the selected posts have. -->
<script lang="ts">
  import type { Overview } from '../../core/contract/overview.ts';
  import { listOf } from '../../core/contract/words.ts';
  import type { KeptColumn } from '../../core/contract/workspace.ts';
  import PanelGrid from '../components/PanelGrid.svelte';
  import { entityChip, entityName, fieldName, valueChip, valueName } from './names.ts';
  import type { Ranked } from './names.ts';
  import RankingPanel from './RankingPanel.svelte';

  let { overview, kept }: { overview: Overview; kept: KeptColumn[] } = $props();

  const TITLES = new Map([
    ['kind', 'Kinds of post'],
    ['lang', 'Languages'],
    ['client', 'Clients'],
    ['author_id', 'Top accounts'],
  ]);
  const ENTITIES = [
    ['hashtag', 'Top hashtags', 'tag'],
    ['mention', 'Top mentions', 'user_id'],
    ['domain', 'Top domains', 'domain'],
  ] as const;

  const ofColumn = ({ field, ...ranking }: Overview['columns'][number]) => ({
    title: TITLES.get(field) ?? fieldName(field),
    column: field === 'author_id' ? 'user_id' : field,
    ranking,
    nameOf: (ranked: Ranked) => valueName(field, ranked),
    chipOf: (ranked: Ranked) => valueChip(field, ranked),
  });
  const standard = $derived([
    ...overview.columns.filter(({ field }) => TITLES.has(field)).map(ofColumn),
    ...ENTITIES.map(([kind, title, column]) => ({
      title,
      column,
      ranking: overview.entities[kind],
      nameOf: (ranked: Ranked) => entityName(kind, ranked),
      chipOf: (ranked: Ranked) => entityChip(kind, ranked),
    })),
  ]);
  const absent = $derived(
    standard
      .filter(({ ranking }) => ranking.distinct === 0)
      .map(({ title }) => title.replace('Top ', '').toLowerCase()),
  );

  let picked = $state('');
  const others = $derived(
    overview.columns.filter(({ field, distinct }) => !TITLES.has(field) && distinct > 0),
  );
  // A column that was kept from a model is more likely wanted than one of the file's own.
  const other = $derived(
    others.find(({ field }) => field === picked) ??
      others.at(kept.length > 0 ? -1 : Math.min(1, others.length - 1)),
  );
</script>

<PanelGrid>
  {#each standard.filter(({ ranking }) => ranking.distinct > 0) as panel (panel.title)}
    <RankingPanel {...panel} />
  {/each}
  {#if other}
    <RankingPanel
      {...ofColumn(other)}
      title={others.length > 1 ? 'Other columns' : fieldName(other.field)}
    >
      {#snippet picker()}
        <select
          class="input"
          aria-label="Column"
          hidden={others.length === 1}
          value={other.field}
          onchange={({ currentTarget }) => (picked = currentTarget.value)}
        >
          {#each others as { field } (field)}<option value={field}>
              {fieldName(field)}
            </option>{/each}
        </select>
      {/snippet}
    </RankingPanel>
  {/if}
</PanelGrid>
{#if absent.length > 0}<p class="soft small">Not found in these posts: {listOf(absent)}.</p>{/if}

<style>
  select {
    max-width: 132px;
  }
</style>
