import { BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import { builtPath, onRendererRebuilt } from '../core/hosting/built-files.ts';
import { PAGE_ADDRESS } from './security.ts';
import { recallSize, rememberSize } from './window-size.ts';

/** A page that dies this soon after the last one would only die again. */
const CRASH_LOOP_MS = 3000;

const background = () => (nativeTheme.shouldUseDarkColors ? '#111214' : '#ffffff');

export function createWindow(): BrowserWindow {
  const { width, height, maximized } = recallSize();
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Roost',
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: background(),
    webPreferences: {
      preload: builtPath('preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => {
    rememberSize(window);
  });
  nativeTheme.on('updated', () => {
    if (!window.isDestroyed()) window.setBackgroundColor(background());
  });

  const load = () => {
    // A load fails only when a newer one, or the end of the page, overtakes it.
    if (!window.isDestroyed()) window.loadURL(PAGE_ADDRESS).catch(() => undefined);
  };
  recoverFromCrashes(window, load);
  onRendererRebuilt(load);
  load();
  return window;
}

function recoverFromCrashes(window: BrowserWindow, load: () => void): void {
  let crashedAt = -Infinity;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    const looping = performance.now() - crashedAt < CRASH_LOOP_MS;
    crashedAt = performance.now();
    if (looping) void askToReload(window, load);
    else setImmediate(load);
  });
}

async function askToReload(window: BrowserWindow, load: () => void): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window keeps stopping, perhaps for lack of memory.',
    detail: 'Your workspace is unchanged. Close other programs, and try again.',
    buttons: ['Try again', 'Quit'],
  });
  if (response === 0) load();
  else window.close();
}
