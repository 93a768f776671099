import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { RoostError } from '../../core/contract/errors.ts';
import { startEngine } from '../../core/engine/engine.ts';
import { createSecret, grantFile } from '../../core/files/grants.ts';
import { importInto } from '../../core/ingest/import-files.ts';
import { scratchFile, scratchFolder } from './tweets.ts';

/** Makes a workspace on disk, alone in a folder, and gives its path. */
export async function workspaceOf(posts) {
  const path = join(scratchFolder(), 'study.roost');
  await importInto(path, [scratchFile(posts)], () => {});
  return path;
}

/** An engine behind a channel that copies its messages, with a real process for each job. */
export function testEngine() {
  const settings = { home: scratchFolder(), scratch: scratchFolder(), secret: createSecret() };
  const line = new EventEmitter();
  const jobs = [];
  const startJob = () => {
    const child = fork(join(import.meta.dirname, 'job-process.ts'), {
      serialization: 'advanced',
      execArgv: [],
    });
    jobs.push(child);
    return {
      send: (message) => child.send(message, () => {}),
      onMessage: (listener) => child.on('message', listener),
      onClose: (listener) => child.once('close', listener),
      kill: () => child.kill('SIGKILL'),
    };
  };
  const channel = {
    send: (message) => line.emit(`answer ${message.id}`, structuredClone(message)),
    onMessage: (listener) => line.on('message', listener),
    onClose: (listener) => line.once('close', listener),
  };
  const ended = startEngine(channel, { ...settings, startJob });
  const send = (message) => line.emit('message', structuredClone(message));
  const close = () => {
    line.emit('close');
    return ended;
  };
  onTestFinished(close);

  let lastId = 0;
  /** The reply, as a promise that also has the `progress` so far and can `cancel`. */
  const ask = (name, body, envelope = { name, body }) => {
    const id = ++lastId;
    const progress = [];
    const reply = new Promise((resolve, reject) => {
      line.on(`answer ${id}`, (message) => {
        if (message.type === 'progress') progress.push(message.progress);
        else if (message.type === 'reply') resolve(message.value);
        else reject(RoostError.from(message.error));
      });
    });
    reply.catch(() => {});
    send({ type: 'request', id, ...envelope });
    return Object.assign(reply, { progress, cancel: () => send({ type: 'cancel', id }) });
  };
  const grant = (path, access = 'read') => grantFile(settings.secret, path, access);
  const open = (...paths) => ask('workspace.open', { files: paths.map((path) => grant(path)) });
  return { ...settings, jobs, ask, send, close, grant, open };
}

/** The same, with a workspace of these posts open. */
export async function engineWith(posts) {
  const path = await workspaceOf(posts);
  const engine = testEngine();
  await engine.open(path);
  return { ...engine, path };
}
