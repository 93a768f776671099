<!-- @component The tables that a query can name, with their columns. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Table from '@lucide/svelte/icons/table';
  import type { QueryTable } from '../../core/contract/requests/sql.ts';
  import IconButton from '../components/IconButton.svelte';
  import Section from '../components/Section.svelte';
  import { typed } from './names.ts';

  interface Props {
    tables: QueryTable[];
    oninsert: (name: string) => void;
    onpick: (sql: string) => void;
  }
  let { tables, oninsert, onpick }: Props = $props();

  const GROUPS = [
    { kind: 'view', title: 'Posts and accounts', none: '' },
    { kind: 'imported', title: 'Imported tables', none: 'Add a file on the Data screen.' },
    { kind: 'result', title: 'Results', none: 'Run an analysis, and its tables appear here.' },
  ];
  let unfolded: string | null = $state(null);
</script>

{#each GROUPS as { kind, title, none } (kind)}
  <Section {title}>
    <ul>
      {#each tables.filter((table) => table.kind === kind) as { name, columns } (name)}
        {@const isOpen = unfolded === name}
        <li>
          <div class="row">
            <button
              class="item grow"
              aria-expanded={isOpen}
              onclick={() => (unfolded = isOpen ? null : name)}
            >
              <ChevronRight size={14} /><bdi class="clipped">{name}</bdi>
            </button>
            <IconButton
              icon={Table}
              label="Show the first rows of {name}"
              onclick={() => onpick(`SELECT *\nFROM ${typed(name)}\nLIMIT 1000`)}
            />
          </div>
          {#each isOpen ? columns : [] as column (column)}
            <button class="item column soft" onclick={() => oninsert(typed(column))}>
              <bdi class="clipped">{column}</bdi>
            </button>
          {/each}
        </li>
      {:else}
        <li class="none soft">{none}</li>
      {/each}
    </ul>
  </Section>
{/each}

<style>
  ul {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
  }
  [aria-expanded='true'] :global(svg) {
    transform: rotate(90deg);
  }
  .column {
    min-height: var(--space-6);
    padding: 0 var(--space-2) 0 30px;
  }
  .none {
    padding: 0 var(--space-2);
  }
</style>
