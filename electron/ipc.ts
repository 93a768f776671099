import { isAbsolute } from 'node:path';
import { ipcMain } from 'electron';
import type { BrowserWindow, IpcMainEvent, IpcMainInvokeEvent } from 'electron';
import * as z from 'zod/mini';
import { messageOf } from '../core/contract/errors.ts';
import type { FileGrant } from '../core/contract/workspace.ts';
import type { Commands } from './commands.ts';
import { chooseFiles, chooseTarget } from './dialogs.ts';
import type { Engines } from './engines.ts';
import { IPC } from './ipc-names.ts';
import { PAGE_ADDRESS } from './security.ts';

interface Services {
  engines: Engines;
  commands: Commands;
  grant: (path: string, access: FileGrant['access']) => FileGrant;
  workspaceChanged: (hasWorkspace: boolean) => void;
}

const shortText = z.string().check(z.maxLength(1000));
const paths = z.array(z.string().check(z.refine(isAbsolute)));

/** Answers the window's own page, and only arguments of the expected shape. */
export function answerPage(window: BrowserWindow, services: Services): void {
  const { engines, commands, grant } = services;
  const page = window.webContents;
  const isOwn = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === page && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_ADDRESS);

  function handle<T>(name: string, schema: z.ZodMiniType<T>, answer: (argument: T) => unknown) {
    ipcMain.handle(name, (event, argument: unknown) => {
      const parsed = schema.safeParse(argument);
      if (!isOwn(event) || !parsed.success) throw new Error('The request was refused.');
      return answer(parsed.data);
    });
  }
  function on<T>(
    name: string,
    schema: z.ZodMiniType<T>,
    act: (argument: T, event: IpcMainEvent) => void,
  ) {
    ipcMain.on(name, (event, argument: unknown) => {
      const parsed = schema.safeParse(argument);
      if (isOwn(event) && parsed.success) act(parsed.data, event);
    });
  }

  const readable = (chosen: string[]) => chosen.map((path) => grant(path, 'read'));
  handle(IPC.dropped, paths, readable);
  handle(IPC.chooseFiles, z.optional(z.literal('folder')), async (kind) =>
    readable(await chooseFiles(window, kind)),
  );
  handle(IPC.chooseTarget, shortText, async (name) => {
    const path = await chooseTarget(window, name);
    return path === null ? null : grant(path, 'write');
  });

  on(IPC.workspaceChanged, z.boolean(), services.workspaceChanged);
  on(IPC.listening, z.undefined(), () => {
    commands.resume(page);
  });
  on(IPC.connect, shortText, (engineId, { ports }) => {
    if (ports.length !== 1) return;
    void engines
      .run(ports[0])
      .catch((error: unknown) => {
        console.error(`Cannot start an engine: ${messageOf(error)}`);
      })
      .then(() => {
        if (!page.isDestroyed()) page.send(IPC.engineEnded, engineId);
      });
  });

  const hold = () => {
    commands.hold();
  };
  page.on('did-navigate', hold).on('render-process-gone', hold).on('destroyed', hold);
}
