import type { HostCommand } from '../../core/contract/host.ts';
import { host } from '../host/index.ts';
import { SCREENS } from './screens.ts';

export interface Command {
  label: string;
  command: HostCommand;
  /** Pressed with Ctrl, or Command on a Mac. */
  key?: string;
  needsWorkspace?: boolean;
}

export const PALETTE: Command = { label: 'Commands', command: { name: 'palette' }, key: 'K' };

const OPEN_FOLDER: Command = { label: 'Open folder…', command: { name: 'open-folder' } };

export const COMMANDS: Command[] = [
  ...SCREENS.map(({ name, label, key }): Command => ({
    label: `Go to ${label}`,
    command: { name: 'show', screen: name },
    key,
    needsWorkspace: true,
  })),
  { label: 'Open…', command: { name: 'open' }, key: 'O' },
  { label: 'Add files to this workspace…', command: { name: 'add' }, needsWorkspace: true },
  { label: 'Import with options…', command: { name: 'add-with-options' } },
  ...(host.kind === 'desktop' ? [OPEN_FOLDER] : []),
  { label: 'Try the sample', command: { name: 'sample' } },
  { label: 'Close workspace', command: { name: 'close' }, needsWorkspace: true },
];

export function shortcutOf({ key }: Pick<Command, 'key'>): string {
  if (!key) return '';
  return navigator.userAgent.includes('Mac') ? `⌘${key}` : `Ctrl ${key}`;
}

export function commandFor(event: KeyboardEvent): HostCommand | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return undefined;
  return [PALETTE, ...COMMANDS].find(({ key }) => key === event.key.toUpperCase())?.command;
}
