<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Screen from '../components/Screen.svelte';
  import Builder from './build/Builder.svelte';
  import Controls from './Controls.svelte';
  import { Draft } from './draft.svelte.ts';
  import Outcome from './result/Outcome.svelte';

  let { workspace }: { workspace: Workspace } = $props();

  const draft = new Draft(() => workspace);
</script>

<Screen asideLabel="Pipeline settings">
  {#if draft.view === 'stages'}<Builder {draft} />{:else}<Outcome {draft} />{/if}
  {#snippet aside()}<Controls {workspace} {draft} />{/snippet}
</Screen>
