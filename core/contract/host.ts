import type { Channel, ClientMessage, EngineMessage } from './messages.ts';
import type { FileGrant } from './workspace.ts';

/** The screens and their labels, in the order of the rail. */
export const SCREEN_LABELS = {
  data: 'Data',
  explore: 'Explore',
  likes: 'Likes',
  network: 'Network',
  text: 'Text',
  people: 'People',
  patterns: 'Patterns',
  pipelines: 'Pipelines',
  sql: 'SQL',
  history: 'History',
};

export type ScreenName = keyof typeof SCREEN_LABELS;

/** Each with the digit that shows it, pressed with Ctrl or Command. */
export const SCREEN_ORDER = (Object.keys(SCREEN_LABELS) as ScreenName[]).map((name, at) => ({
  name,
  label: SCREEN_LABELS[name],
  key: String((at + 1) % 10),
}));

/** What a menu, a shortcut or the command line asks the window to do. */
export type HostCommand =
  | { name: 'open' | 'open-folder' | 'add' | 'add-with-options' | 'sample' | 'close' | 'palette' }
  | { name: 'show'; screen: ScreenName }
  | { name: 'open-files'; files: FileGrant[] };

/** All that the window needs from whatever shows it: Electron, or a browser and `roost serve`. */
export interface Host<DroppedFile> {
  readonly kind: 'desktop' | 'browser';
  /** Starts a new engine, which lives as long as the channel. Rejects if none can be had. */
  connect(): Promise<Channel<ClientMessage, EngineMessage>>;
  /** Shows the open dialog. Empty if the user dismisses it. Only the desktop offers folders. */
  chooseFiles(kind?: 'folder'): Promise<FileGrant[]>;
  receiveFiles(files: DroppedFile[]): Promise<FileGrant[]>;
  /**
   * Lets the user place a file, which `write` then has the engine fill. Gives the name it was saved
   * under, or `null` if the user dismissed the dialog.
   */
  saveFile(name: string, write: (target: FileGrant) => Promise<unknown>): Promise<string | null>;
  /** Commands issued before there was a listener, such as files to open at launch, come first. */
  onCommand(listener: (command: HostCommand) => void): void;
  /** Lets the host bring its menus and recent files up to date. */
  workspaceChanged(file: FileGrant | null): void;
}
