<script lang="ts">
  import { networkSpec } from '../../../core/contract/analyses/network.ts';
  import type { NetworkParams } from '../../../core/contract/analyses/network.ts';
  import type { Workspace } from '../../../core/contract/workspace.ts';
  import Choice from '../../fields/Choice.svelte';

  interface Props {
    workspace: Workspace;
    params: NetworkParams;
    onchange: (change: Partial<NetworkParams>) => void;
  }
  let { workspace, params, onchange }: Props = $props();

  const LIST = 'edges:';
  const { choices, help } = networkSpec.parameters.kind;
  const lists = $derived(workspace.tables.filter(({ kind }) => kind === 'edges'));
  const kinds = $derived(workspace.posts > 0 || lists.length === 0 ? choices : []);

  function choose(value: string) {
    if (value.startsWith(LIST)) onchange({ edges: value.slice(LIST.length) });
    else onchange({ edges: null, kind: value as NetworkParams['kind'] });
  }
</script>

<Choice
  label="Graph of"
  {help}
  choices={[
    ...kinds.map(({ value, label }): [string, string] => [value, label]),
    ...lists.map(({ name }): [string, string] => [LIST + name, name]),
  ]}
  value={params.edges === null ? params.kind : LIST + params.edges}
  onchange={choose}
/>
