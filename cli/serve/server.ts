import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import type { WebSocket } from 'ws';
import { messageOf, RoostError } from '../../core/contract/errors.ts';
import { RELOAD, ROUTES } from '../../core/contract/served.ts';
import { errorCodeOf } from '../../core/files/file-error.ts';
import { createSecret, grantFile } from '../../core/files/grants.ts';
import { createScratch } from '../../core/hosting/scratch.ts';
import { tell } from '../output.ts';
import { runEngine } from './engine-process.ts';
import { admit } from './guard.ts';
import { respond } from './routes.ts';
import { Transfers } from './transfers.ts';

const LOOPBACK = '127.0.0.1';

export interface ServerOptions {
  port: number;
  home: string;
  /** The folder of the built renderer. */
  assets: string;
  files: string[];
}

export interface RunningServer {
  /** Includes the token. */
  address: string;
  reloadPages: () => void;
  stop: () => Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { home, assets } = options;
  // An upload takes as long as its file needs.
  const server = createServer({ requestTimeout: 0 });
  const port = await listen(server, options.port);

  const token = randomBytes(24).toString('hex');
  const secret = createSecret();
  const scratch = createScratch();
  const transfers = new Transfers({ home, secret, scratch: scratch.path });
  const launchFiles = options.files.map((path) => grantFile(secret, path, 'read'));
  const site = { token, assets, transfers, launchFiles };
  server.on('request', (request, response) => void respond(site, request, response));

  const sockets = new WebSocketServer({ noServer: true });
  const engines = new Set<Promise<void>>();
  const welcome = (socket: WebSocket) => {
    socket.on('error', () => {
      socket.terminate();
    });
    const ended = runEngine(socket, { home, secret })
      .catch((error: unknown) => {
        tell(`error: Cannot start an engine: ${messageOf(error)}`);
      })
      .then(() => {
        socket.close();
        engines.delete(ended);
      });
    engines.add(ended);
  };
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admit(request, token)?.route === ROUTES.engine) {
      sockets.handleUpgrade(request, stream, head, welcome);
    } else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });

  return {
    address: `http://${LOOPBACK}:${port}/${token}/`,
    reloadPages() {
      for (const socket of sockets.clients) socket.close(RELOAD);
    },
    async stop() {
      server.close().closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await Promise.all(engines);
      scratch.remove();
    },
  };
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const reason = errorCodeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    const hint = 'Choose another with --port, or leave that out to get a free one.';
    throw new RoostError('input', `Cannot listen on port ${port}: ${reason}.`, hint);
  }
}
