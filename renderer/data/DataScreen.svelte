<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Finding from '../components/Finding.svelte';
  import Screen from '../components/Screen.svelte';
  import Warnings from '../components/Warnings.svelte';
  import PostsTable from '../posts/PostsTable.svelte';
  import { app } from '../state/app.svelte.ts';
  import Sources from './Sources.svelte';
  import { summarise } from './summary.ts';

  let { workspace }: { workspace: Workspace } = $props();
</script>

<Screen asideLabel="What was read">
  <Finding {...summarise(workspace)} />
  <Warnings warnings={app.report?.warnings ?? []} />
  <div class="table"><PostsTable /></div>
  {#snippet aside()}<Sources sources={workspace.sources} />{/snippet}
</Screen>

<style>
  .table {
    display: flex;
    flex: 1 0 280px;
  }
</style>
