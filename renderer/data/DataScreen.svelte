<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Finding from '../components/Finding.svelte';
  import Screen from '../components/Screen.svelte';
  import Warnings from '../components/Warnings.svelte';
  import { app } from '../state/app.svelte.ts';
  import Contents from './Contents.svelte';
  import Sources from './Sources.svelte';
  import { summarise } from './summary.ts';
  import Supports from './Supports.svelte';

  let { workspace }: { workspace: Workspace } = $props();
</script>

<Screen asideLabel="What was read">
  <Finding {...summarise(workspace)} />
  <Warnings warnings={app.report?.warnings ?? []} />
  <div class="table stack"><Contents {workspace} /></div>
  {#snippet aside()}
    <Sources sources={workspace.sources} />
    {#if workspace.sources.length > 0}<Supports supports={workspace.supports} />{/if}
  {/snippet}
</Screen>

<style>
  .table {
    flex: 1 0 280px;
  }
</style>
