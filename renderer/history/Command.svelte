<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { StoredRun } from '../../core/contract/history/stored-run.ts';
  import IconButton from '../components/IconButton.svelte';
  import Panel from '../components/Panel.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { commandOf, copyCommand, shell } from './shell.svelte.ts';

  let { run, path }: { run: StoredRun; path: string } = $props();

  const TABS = [
    { value: 'posix', label: 'sh, bash, zsh' },
    { value: 'powershell', label: 'PowerShell' },
  ] as const;
</script>

<Panel title="Command">
  {#snippet actions()}
    <Tabs label="Shell" tabs={TABS} bind:value={shell.name} />
    <IconButton icon={Copy} label="Copy" onclick={() => copyCommand(path, run)} />
  {/snippet}
  <code class="small">{commandOf(path, run)}</code>
</Panel>

<style>
  code {
    margin: 0 var(--space-4) var(--space-4);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    user-select: all;
    /* In the order in which the shell will read it. */
    unicode-bidi: bidi-override;
  }
</style>
