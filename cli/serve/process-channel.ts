import type { ChildProcess, Serializable } from 'node:child_process';
import { createLine } from '../../core/contract/channel.ts';
import type { Channel } from '../../core/contract/messages.ts';

/** A send fails only when the other process has gone, which the channel reports by closing. */
const ignoreFailure = () => undefined;

/** Closes once the child has really ended, or could not be started. */
export function childChannel<Outgoing, Incoming>(child: ChildProcess): Channel<Outgoing, Incoming> {
  const { channel, deliver, close } = createLine<Outgoing, Incoming>((message) => {
    if (child.connected) child.send(message as Serializable, ignoreFailure);
  });
  child.on('message', deliver).on('close', close).on('error', close);
  return channel;
}

export function parentChannel<Outgoing, Incoming>(): Channel<Outgoing, Incoming> {
  const { channel, deliver, close } = createLine<Outgoing, Incoming>((message) => {
    process.send?.(message, undefined, undefined, ignoreFailure);
  });
  process.on('message', deliver).on('disconnect', close);
  if (!process.connected) close();
  return channel;
}
