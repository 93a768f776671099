import { join } from 'node:path';
import { app } from 'electron';
import type { BrowserWindow } from 'electron';
import * as z from 'zod/mini';
import type { FileGrant } from '../core/contract/workspace.ts';
import { readRecent, roostHome } from '../core/engine/library.ts';
import { createSecret, grantFile } from '../core/files/grants.ts';
import { Commands } from './commands.ts';
import { Engines } from './engines.ts';
import { answerPage } from './ipc.ts';
import { launchFiles } from './launch-files.ts';
import { showMenu } from './menu.ts';
import { confinePages, serveAssetsOnly } from './security.ts';
import { createWindow } from './window.ts';

const home = roostHome();
const secret = createSecret();
const engines = new Engines({ home, secret });
const commands = new Commands();
let window: BrowserWindow | undefined;

const grant = (path: string, access: FileGrant['access']) => grantFile(secret, path, access);

function openFiles(paths: string[]): void {
  if (paths.length === 0) return;
  commands.send({ name: 'open-files', files: paths.map((path) => grant(path, 'read')) });
}

function workspaceChanged(hasWorkspace: boolean): void {
  const recent = readRecent(home).map(({ name, path }) => ({ name, file: grant(path, 'read') }));
  showMenu({ hasWorkspace, recent }, (command) => {
    commands.send(command);
  });
}

function start(files: string[]): void {
  confinePages();
  openFiles(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, theirFiles) => {
    openFiles(z.array(z.string()).safeParse(theirFiles).data ?? []);
    if (window?.isMinimized()) window.restore();
    window?.focus();
  });
  app.on('window-all-closed', () => {
    app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    window = undefined;
    void engines.finish().then(() => {
      app.exit();
    });
  });
  void app.whenReady().then(() => {
    serveAssetsOnly();
    workspaceChanged(false);
    window = createWindow();
    answerPage(window, { engines, commands, grant, workspaceChanged });
  });
}

// Each home has its own window settings, and so its own running instance.
if (process.env.ROOST_HOME) app.setPath('userData', join(home, '.window'));

const files = launchFiles(process.argv, process.defaultApp);
if (app.requestSingleInstanceLock(files)) start(files);
else app.quit();
