<script lang="ts">
  import { describeChips } from '../../core/contract/chips.ts';
  import { settingsOf } from '../../core/contract/history/changes.ts';
  import type { StoredRun } from '../../core/contract/history/stored-run.ts';
  import Panel from '../components/Panel.svelte';
  import PlainTable from './PlainTable.svelte';

  let { run }: { run: StoredRun } = $props();

  const selected = $derived(describeChips(run.chips));
  const rows = $derived([
    ['Selection', selected],
    ...(run.where === null || run.where === selected ? [] : [['Condition (where)', run.where]]),
    ...settingsOf(run.analysis, run.params).map(({ label, text }) => [label, text]),
  ]);
</script>

<Panel title="Recipe"><PlainTable rows={rows.map((cells) => ({ cells }))} /></Panel>
