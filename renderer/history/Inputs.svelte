<script lang="ts">
  import { inputLabel, lacking } from '../../core/contract/history/changes.ts';
  import type { RunInput } from '../../core/contract/history/stored-run.ts';
  import Panel from '../components/Panel.svelte';
  import PlainTable from './PlainTable.svelte';

  let { inputs, now }: { inputs: RunInput[]; now: RunInput[] } = $props();

  const changed = $derived(new Set(lacking(inputs, now)));
  const rows = $derived(
    inputs.map((input) => ({
      cells: [
        inputLabel(input),
        input.checksum ?? 'None was taken',
        changed.has(input) ? 'Changed or removed' : input.checksum ? 'Unchanged' : 'Not known',
      ],
    })),
  );
</script>

<Panel title="Inputs">
  <PlainTable
    heads={['What it could read', 'Checksum', 'Now']}
    widths={['30%', 'auto', '20%']}
    {rows}
  />
</Panel>
