import { fork } from 'node:child_process';
import { createLine } from '../../core/contract/channel.ts';
import type { ClientMessage, EngineMessage } from '../../core/contract/messages.ts';
import { decodeMessage, encodeMessage } from '../../core/contract/served.ts';
import { startEngine } from '../../core/engine/engine.ts';
import type { EngineSettings, JobProcess } from '../../core/engine/environment.ts';
import { builtPath } from '../../core/hosting/built-files.ts';
import { withSpare } from '../../core/hosting/spare-job.ts';
import { childChannel, parentChannel } from './process-channel.ts';

/** Settings first, then the page's messages just as they came, then `end` when the page has gone. */
export type ToEngine =
  { type: 'start'; settings: EngineSettings } | { type: 'text'; text: string } | { type: 'end' };

function startJob(): JobProcess {
  const child = fork(builtPath('serve-job.cjs'), { serialization: 'advanced' });
  return { ...childChannel(child), kill: () => void child.kill('SIGKILL') };
}

const server = parentChannel<string, ToEngine>();
const page = createLine<EngineMessage, ClientMessage>((message) => {
  server.send(encodeMessage(message));
});

function receive(text: string): void {
  try {
    page.deliver(decodeMessage(text) as ClientMessage);
  } catch {
    // Text that is no message has no id, so there is nobody to tell.
  }
}

server.onClose(page.close);
server.onMessage((order) => {
  if (order.type === 'text') receive(order.text);
  else if (order.type === 'end') page.close();
  else {
    const environment = { ...order.settings, startJob: withSpare(startJob) };
    void startEngine(page.channel, environment).then(() => process.exit(0));
  }
});
