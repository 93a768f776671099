import { fork } from 'node:child_process';
import type { WebSocket } from 'ws';
import type { EngineSettings } from '../../core/engine/environment.ts';
import { builtPath } from '../../core/hosting/built-files.ts';
import { killProcess } from '../../core/hosting/kill.ts';
import { createScratch } from '../../core/hosting/scratch.ts';
import type { ToEngine } from './engine.ts';
import { childChannel } from './process-channel.ts';

const GRACE_MS = 2000;

/** Windows ends a process's children with it. Elsewhere they are ended as its process group. */
const HAS_GROUPS = process.platform !== 'win32';

/** Gives a page its own engine. Resolves once that has ended, and its jobs and scratch are gone. */
export async function runEngine(
  socket: WebSocket,
  settings: Omit<EngineSettings, 'scratch'>,
): Promise<void> {
  const scratch = createScratch();
  const child = fork(builtPath('serve-engine.cjs'), {
    serialization: 'advanced',
    detached: HAS_GROUPS,
  });
  const engine = childChannel<ToEngine, string>(child);
  engine.send({ type: 'start', settings: { ...settings, scratch: scratch.path } });
  engine.onMessage((text) => {
    socket.send(text);
  });
  socket.on('message', (data: Buffer) => {
    engine.send({ type: 'text', text: data.toString() });
  });
  socket.on('close', () => {
    engine.send({ type: 'end' });
    setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
  });

  await new Promise<void>((resolve) => {
    engine.onClose(resolve);
  });
  if (HAS_GROUPS && child.pid !== undefined) killProcess(-child.pid);
  scratch.remove();
}
