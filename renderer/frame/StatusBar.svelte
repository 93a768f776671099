<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import ProgressBar from '../components/ProgressBar.svelte';
  import { engine } from '../engine/client.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();
</script>

<footer class="row">
  {#each engine.jobs as job (job.id)}
    <ProgressBar {job} />
  {:else}
    <span class="soft small clipped">Saved as you work, in {workspace.file.path}</span>
  {/each}
</footer>

<style>
  footer {
    grid-row: 3;
    gap: var(--space-6);
    padding: 0 var(--space-5);
    border-top: 1px solid var(--line);
  }
</style>
