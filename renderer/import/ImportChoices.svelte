<script lang="ts">
  import type { ImportOptions, ImportPreview } from '../../core/contract/import-options.ts';
  import Section from '../components/Section.svelte';
  import Field from '../fields/Field.svelte';
  import { choiceOf, READING_CHOICES } from './choices.ts';
  import JsonPaths from './JsonPaths.svelte';
  import Mapping from './Mapping.svelte';

  interface Props {
    preview: ImportPreview;
    options: ImportOptions;
    onchange: (options: ImportOptions) => void;
  }
  let { preview, options, onchange }: Props = $props();

  const KINDS = { posts: 'Posts', table: 'A plain table', edges: 'An edge list' };
  const NAME = {
    label: 'Table name',
    help: 'Its name in SQL.',
    default: null,
    automatic: 'from the file',
  };
  const HEADER = {
    label: 'A row names the columns',
    help: 'Untick it if the first row is data.',
    default: true,
  };

  const layout = $derived(preview.layout);
  const as = $derived(options.as ?? layout.as);

  /** A mapping names columns, so it goes with any choice that may rename them or change their use. */
  function set(name: keyof ImportOptions, value: unknown) {
    const stale =
      { as: ['map', 'name', 'fields'], separator: ['map'], header: ['map'] }[name as string] ?? [];
    const kept = Object.entries(options).filter(([key]) => key !== name && !stale.includes(key));
    onchange(Object.fromEntries(value === null ? kept : [...kept, [name, value]]));
  }
</script>

<div class="choices">
  <Section>
    <Field
      parameter={choiceOf(
        'Read as',
        'Posts join the collection. Anything else becomes a table.',
        KINDS,
        as,
      )}
      value={as}
      onchange={(value) => set('as', value)}
    />
    {#if as !== 'posts'}
      <Field
        parameter={{ type: 'text', ...NAME }}
        value={options.name ?? preview.table}
        onchange={(value) => set('name', value)}
      />
    {/if}
    {#each READING_CHOICES as [name, label, help, labels] (name)}
      {@const value = options[name] ?? layout[name]}
      {#if value !== null}
        <Field
          parameter={choiceOf(label, help, labels, value)}
          {value}
          onchange={(next) => set(name, next)}
        />
      {/if}
    {/each}
    {#if layout.header !== null}
      <Field
        parameter={{ type: 'flag', ...HEADER }}
        value={options.header ?? layout.header}
        onchange={(value) => set('header', value)}
      />
    {/if}
  </Section>
  {#if as !== 'table' && layout.columns.length > 0}
    <Mapping
      {as}
      columns={layout.columns}
      map={{ ...layout.map, ...options.map }}
      onchange={(field, column) => set('map', { ...options.map, [field]: column })}
    />
  {/if}
  {#if as === 'posts' && layout.columns.length === 0}
    <JsonPaths
      paths={preview.paths}
      chosen={options.fields ?? []}
      onchange={(fields) => set('fields', fields)}
    />
  {/if}
</div>

<style>
  .choices :global(:is(select, input.input):not([role='combobox'])) {
    width: 148px;
  }
  .choices :global(.stack) {
    gap: var(--space-2);
  }
</style>
