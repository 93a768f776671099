import { Menu } from 'electron';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { SCREEN_ORDER } from '../core/contract/host.ts';
import type { HostCommand } from '../core/contract/host.ts';
import type { FileGrant } from '../core/contract/workspace.ts';

export interface MenuState {
  hasWorkspace: boolean;
  recent: { name: string; file: FileGrant }[];
}

const SEPARATOR: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

export function showMenu(state: MenuState, send: (command: HostCommand) => void): void {
  const item = (label: string, command: HostCommand, keys?: string): Item => ({
    label,
    accelerator: keys && `CmdOrCtrl+${keys}`,
    click() {
      send(command);
    },
  });
  const inWorkspace = (entry: Item): Item => ({ ...entry, enabled: state.hasWorkspace });
  // A single ampersand would mark a mnemonic.
  const recent = state.recent.map(({ name, file }) =>
    item(name.replaceAll('&', '&&'), { name: 'open-files', files: [file] }),
  );

  const file: Item[] = [
    item('Open…', { name: 'open' }, 'O'),
    item('Open folder…', { name: 'open-folder' }),
    inWorkspace(item('Add files…', { name: 'add' }, 'Shift+O')),
    item('Import with options…', { name: 'add-with-options' }),
    { label: 'Open recent', enabled: recent.length > 0, submenu: recent },
    item('Try the sample', { name: 'sample' }),
    SEPARATOR,
    inWorkspace(item('Close workspace', { name: 'close' }, 'Shift+W')),
    { role: isMac ? 'close' : 'quit' },
  ];
  const view: Item[] = [
    ...SCREEN_ORDER.map(({ name, label, key }) =>
      inWorkspace(item(label, { name: 'show', screen: name }, key)),
    ),
    SEPARATOR,
    item('Command palette…', { name: 'palette' }, 'K'),
    SEPARATOR,
    // Its usual keys show the tenth screen.
    { role: 'resetZoom', accelerator: 'CmdOrCtrl+Alt+0' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
    SEPARATOR,
    { role: 'reload' },
  ];
  if (process.env.ROOST_DEV) view.push({ role: 'toggleDevTools' });

  const menus: Item[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&View', submenu: view },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus),
  );
}
