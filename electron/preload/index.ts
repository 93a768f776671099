import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { WebUtils } from 'electron';
import type { ConnectMessage, DesktopBridge } from '../../core/contract/desktop.ts';
import type { HostCommand } from '../../core/contract/host.ts';
import { IPC } from '../ipc-names.ts';

/** Empty for anything that the page made up, so only files from the user get a grant. */
function pathOf(file: unknown): string {
  if (!(file instanceof File)) return '';
  // Electron has `webUtils` from version 29, and had `File.path` until 32.
  const utilities = webUtils as WebUtils | undefined;
  return utilities ? utilities.getPathForFile(file) : (file as File & { path: string }).path;
}

const bridge: DesktopBridge<File> = {
  chooseFiles: (kind) => ipcRenderer.invoke(IPC.chooseFiles, kind),
  chooseTarget: (name) => ipcRenderer.invoke(IPC.chooseTarget, name),
  receiveFiles: (files) => ipcRenderer.invoke(IPC.dropped, files.map(pathOf).filter(Boolean)),
  workspaceChanged(file) {
    ipcRenderer.send(IPC.workspaceChanged, file !== null);
  },
  onCommand(listener) {
    ipcRenderer.on(IPC.command, (_, command: HostCommand) => {
      listener(command);
    });
    ipcRenderer.send(IPC.listening);
  },
  onEngineEnded(listener) {
    ipcRenderer.on(IPC.engineEnded, (_, engineId: string) => {
      listener(engineId);
    });
  },
};

contextBridge.exposeInMainWorld('roostDesktop', bridge);

window.addEventListener('message', (event: MessageEvent<Partial<ConnectMessage> | null>) => {
  const engineId = event.data?.roostEngineId;
  if (event.source !== window || engineId === undefined) return;
  ipcRenderer.postMessage(IPC.connect, engineId, [...event.ports]);
});
