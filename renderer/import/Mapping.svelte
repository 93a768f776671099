<script lang="ts">
  import { EDGE_FIELDS, POST_FIELDS } from '../../core/contract/import-options.ts';
  import type { Layout } from '../../core/contract/import-options.ts';
  import Section from '../components/Section.svelte';

  interface Props {
    as: 'posts' | 'edges';
    columns: string[];
    map: Layout['map'];
    onchange: (field: string, column: string) => void;
  }
  let { as, columns, map, onchange }: Props = $props();

  const COMMON = 7;
  let showsAll = $state(false);

  const mapped: Record<string, string | undefined> = $derived(map);
  const fields = $derived(Object.entries(as === 'edges' ? EDGE_FIELDS : POST_FIELDS));
  const shown = $derived(fields.filter(([field], at) => showsAll || at < COMMON || field in map));
</script>

<Section title="Columns">
  {#each shown as [field, label] (field)}
    <label class="row">
      <span class="grow">{label}</span>
      <select
        class="input"
        class:soft={!mapped[field]}
        value={mapped[field] ?? ''}
        onchange={({ currentTarget }) => onchange(field, currentTarget.value)}
      >
        <option value="">None</option>
        {#each columns as column, at (at)}<option value={column}>{column}</option>{/each}
      </select>
    </label>
  {/each}
  {#if shown.length < fields.length}
    <button class="link small" onclick={() => (showsAll = true)}>Show all fields</button>
  {/if}
  {#if as === 'posts'}<p class="soft small">Other columns are kept under their own names.</p>{/if}
</Section>
