import type { Host } from './host.ts';
import type { FileGrant } from './workspace.ts';

/** What the Electron preload offers the page, as `window.roostDesktop`. */
export interface DesktopBridge<DroppedFile> extends Pick<
  Host<DroppedFile>,
  'chooseFiles' | 'receiveFiles' | 'onCommand' | 'workspaceChanged'
> {
  chooseTarget(name: string): Promise<FileGrant | null>;
  onEngineEnded(listener: (engineId: string) => void): void;
}

/** A port cannot cross the bridge, so the page posts this to its own window, with the port. */
export interface ConnectMessage {
  roostEngineId: string;
}
