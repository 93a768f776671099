<script lang="ts">
  import type { Workspace } from '../../core/contract/workspace.ts';
  import Message from '../components/Message.svelte';

  let { workspace }: { workspace: Workspace } = $props();
</script>

<Message title="This screen is not built yet." hint={workspace.name} />
