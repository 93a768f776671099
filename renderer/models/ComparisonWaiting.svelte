<!-- @component Stands in for a comparison that is under way, or cannot be made. -->
<script lang="ts">
  import type { ErrorShape } from '../../core/contract/errors.ts';
  import Failure from '../components/Failure.svelte';
  import Loading from '../components/Loading.svelte';
  import Message from '../components/Message.svelte';
  import Panel from '../components/Panel.svelte';
  import PanelGrid from '../components/PanelGrid.svelte';

  let { error, retry }: { error: ErrorShape | null; retry: () => void } = $props();
</script>

<PanelGrid>
  <Panel title="Compared with everyone else">
    {#if error?.code === 'unsuitable'}
      <Message
        title="The selection leaves out too little to compare it with."
        hint="Select fewer posts."
      />
    {:else if error}
      <Failure {error} {retry} />
    {:else}
      <Loading label="Reading everyone else" />
    {/if}
  </Panel>
</PanelGrid>
