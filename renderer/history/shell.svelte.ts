import { commandFor } from '../../core/contract/history/command.ts';
import { recipeOf } from '../../core/contract/history/stored-run.ts';
import type { StoredRun } from '../../core/contract/history/stored-run.ts';
import type { Shell } from '../../core/contract/shells.ts';
import { notices } from '../state/notices.svelte.ts';

/** The shell that commands are written for. */
export const shell: { name: Shell } = $state({
  name: navigator.userAgent.includes('Windows') ? 'powershell' : 'posix',
});

export function commandOf(path: string, run: StoredRun): string {
  return commandFor(path, recipeOf(run), shell.name);
}

export async function copyCommand(path: string, run: StoredRun): Promise<void> {
  try {
    await navigator.clipboard.writeText(commandOf(path, run));
    notices.confirm(`Copied the command for run ${run.id}`);
  } catch {
    const hint = 'Allow this page to use the clipboard, or select the text under Command.';
    notices.warn('The command could not be copied.', hint);
  }
}
