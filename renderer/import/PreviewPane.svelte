<script lang="ts">
  import type { ErrorShape } from '../../core/contract/errors.ts';
  import type { ImportPreview } from '../../core/contract/import-options.ts';
  import type { Sort } from '../../core/contract/requests.ts';
  import Failure from '../components/Failure.svelte';
  import Panel from '../components/Panel.svelte';
  import Tabs from '../components/Tabs.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { POST_STYLES } from '../posts/post-columns.ts';
  import DataTable from '../table/DataTable.svelte';
  import { localRows } from '../table/row-source.ts';

  let { preview, error }: { preview: ImportPreview; error: ErrorShape | null } = $props();

  const TABS = [
    { value: 'result', label: 'As Roost reads it' },
    { value: 'file', label: 'As it is in the file' },
  ] as const;
  let tab: 'result' | 'file' = $state('result');
  let sort: Sort = $state(null);

  const warnings = $derived(
    preview.warnings.map((one) => ({ ...one, message: `In the first rows: ${one.message}` })),
  );
  const hasRaw = $derived(preview.layout.columns.length > 0);
  const isRaw = $derived(hasRaw && tab !== 'result');
  const isPosts = $derived(!isRaw && preview.layout.as === 'posts');
  const source = $derived.by(() => {
    const { columns, rows } = isRaw ? preview.layout : preview.result;
    const table = columns.map((name, at) => ({ name, values: rows.map((row) => row[at] ?? null) }));
    // Most of the columns of posts are empty for any one file, and would hide those that are not.
    return localRows(
      table.filter(({ values }) => !isPosts || values.some((cell) => cell !== null)),
    );
  });
</script>

{#if error}
  <Failure {error} />
{:else}
  <div class="warnings"><Warnings {warnings} /></div>
  <Panel title="First rows" heading={hasRaw ? tabs : undefined}>
    <DataTable label="First rows" {source} styles={isPosts ? POST_STYLES : {}} bind:sort />
  </Panel>
{/if}

{#snippet tabs()}<Tabs label="Rows shown" tabs={TABS} bind:value={tab} />{/snippet}

<style>
  .warnings {
    flex: none;
    max-height: 40%;
    overflow-y: auto;
  }
  .warnings:not(:has(:global(ul))) {
    display: none;
  }
</style>
