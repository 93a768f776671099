import { dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import { safeFileName } from '../core/hosting/file-name.ts';

let lastSaveFolder: string | undefined;

/** No filter is set, because a file's format is told from its contents and not from its name. */
export async function chooseFiles(window: BrowserWindow, kind?: 'folder'): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open tweets or a workspace',
    // Only macOS can offer files and folders in one dialog.
    properties:
      process.platform === 'darwin'
        ? ['openFile', 'openDirectory', 'multiSelections']
        : [kind === 'folder' ? 'openDirectory' : 'openFile', 'multiSelections'],
  });
  return canceled ? [] : filePaths;
}

export async function chooseTarget(window: BrowserWindow, name: string): Promise<string | null> {
  const fileName = safeFileName(name);
  const extension = extname(fileName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastSaveFolder ?? app.getPath('downloads'), fileName),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  lastSaveFolder = dirname(filePath);
  return filePath;
}
