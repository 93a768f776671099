import { createLine } from '../../core/contract/channel.ts';
import { RoostError } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { Host } from '../../core/contract/host.ts';
import type { ClientMessage, EngineMessage } from '../../core/contract/messages.ts';
import { decodeMessage, encodeMessage, RELOAD, ROUTES } from '../../core/contract/served.ts';
import type { SaveTicket } from '../../core/contract/served.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';

export function browserHost(): Host<File> {
  return {
    kind: 'browser',
    connect,
    chooseFiles: async () => upload(await pickFiles()),
    receiveFiles: upload,

    async saveFile(name, write) {
      const { target, address } = await post<SaveTicket>(named(ROUTES.save, name));
      await write(target);
      Object.assign(document.createElement('a'), { href: address, download: '' }).click();
      return name;
    },

    onCommand(listener) {
      post<FileGrant[]>(ROUTES.launch).then(
        (files) => {
          if (files.length > 0) listener({ name: 'open-files', files });
        },
        // With the server gone, `connect` fails too, and says so.
        () => undefined,
      );
    },

    // A browser has no menus to bring up to date.
    workspaceChanged: () => undefined,
  };
}

function connect(): ReturnType<Host<File>['connect']> {
  const socket = new WebSocket(new URL(ROUTES.engine, location.href).href.replace(/^http/, 'ws'));
  const { channel, deliver, close } = createLine<ClientMessage, EngineMessage>((message) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(encodeMessage(message));
  });
  socket.onmessage = ({ data }: MessageEvent<string>) => {
    deliver(decodeMessage(data) as EngineMessage);
  };
  return new Promise((resolve, reject) => {
    socket.onopen = () => {
      resolve(channel);
    };
    socket.onclose = ({ code }) => {
      if (code === RELOAD) location.reload();
      else close();
      reject(unreachable());
    };
  });
}

function pickFiles(): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
    };
    input.click();
  });
}

async function upload(files: File[]): Promise<FileGrant[]> {
  const grants: FileGrant[] = [];
  for (const file of files) {
    await requireReadable(file);
    grants.push(await post<FileGrant>(named(ROUTES.upload, file.name), file));
  }
  return grants;
}

/** A dropped folder looks like a file until it is read. */
async function requireReadable(file: File): Promise<void> {
  try {
    const reader = file.stream().getReader();
    await reader.read();
    await reader.cancel();
  } catch {
    throw new RoostError(
      'input',
      `The browser cannot read ${file.name}.`,
      'If it is a folder, choose the files inside it, or name it after "roost serve".',
    );
  }
}

function named(route: string, name: string): string {
  return `${route}?${new URLSearchParams({ name }).toString()}`;
}

async function post<Reply>(address: string, body?: File): Promise<Reply> {
  const response = await fetch(address, { method: 'POST', body }).catch(() => null);
  if (response?.headers.get('Content-Type') !== 'application/json') throw unreachable();
  const reply: unknown = await response.json();
  if (!response.ok) throw RoostError.from(reply as ErrorShape);
  return reply as Reply;
}

function unreachable(): RoostError {
  return new RoostError(
    'crashed',
    'The Roost server does not answer.',
    'Run "roost serve" again, and open the address that it prints.',
  );
}
