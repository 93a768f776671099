<!-- @component Keeps the communities or a measure as a column of the accounts, or of a thread's posts. -->
<script lang="ts">
  import { NODE_OUTPUTS } from '../../../core/contract/kept.ts';
  import type { NodeOutput } from '../../../core/contract/kept.ts';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Choice from '../../fields/Choice.svelte';
  import KeepResult from '../../models/KeepResult.svelte';
  import type { Explorer } from '../model/explorer.svelte.ts';

  let { workspace, explorer }: { workspace: Workspace; explorer: Explorer } = $props();

  const { data, look } = $derived(explorer);
  let output: NodeOutput = $state('community');
  const offered = $derived(NODE_OUTPUTS.filter((name) => name in look.colourChoices));
</script>

<KeepResult
  {workspace}
  run={data.run}
  column={output}
  choice={{ output, communityNames: look.communityNames }}
>
  <Choice
    label="Keep"
    help="A column of the accounts is seen on their posts too, with author_ before its name."
    choices={offered.map((name) => [name, look.colourChoices[name]])}
    value={output}
    onchange={(name) => (output = name as NodeOutput)}
  />
</KeepResult>
