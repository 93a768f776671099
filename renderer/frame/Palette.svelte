<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import Suggest from '../components/Suggest.svelte';
  import { engine } from '../engine/client.svelte.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { COMMANDS, shortcutOf } from './commands.ts';
  import type { Command } from './commands.ts';

  const recent = new Query((signal) => engine.request('workspace.recent', {}, signal));
  const commands: Command[] = $derived([
    ...COMMANDS.filter(({ needsWorkspace }) => !needsWorkspace || app.workspace),
    ...(recent.value ?? [])
      .filter(({ file }) => file.path !== app.workspace?.file.path)
      .map(({ name, file }): Command => ({
        label: `Open recent: ${name}`,
        command: { name: 'open-files', files: [file] },
      })),
  ]);

  function find(text: string) {
    const words = text.toLowerCase().split(/\s+/);
    return commands.filter(({ label }) =>
      words.every((word) => label.toLowerCase().includes(word)),
    );
  }

  function onpick({ command }: Command) {
    app.paletteIsOpen = false;
    void app.perform(command);
  }
</script>

<Dialog label="Commands" width={520} onclose={() => (app.paletteIsOpen = false)}>
  <div class="stack">
    <Suggest label="Type a command" nothing="No command matches." {find} {onpick}>
      {#snippet option(command)}
        <span class="grow clipped">{command.label}</span>
        <span class="soft small">{shortcutOf(command)}</span>
      {/snippet}
    </Suggest>
  </div>
</Dialog>

<style>
  div {
    min-height: 0;
    padding: var(--space-3);
  }
</style>
