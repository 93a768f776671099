import type { MessagePortMain } from 'electron';
import { createLine } from '../../core/contract/channel.ts';
import type { Channel } from '../../core/contract/messages.ts';

/** Buffers are always copied: Electron loses a message that has one in its transfer list. */
export function portChannel<Outgoing, Incoming>(
  port: MessagePortMain,
): Channel<Outgoing, Incoming> {
  const { channel, deliver, close } = createLine<Outgoing, Incoming>((message) => {
    port.postMessage(message);
  });
  port.on('message', ({ data }) => {
    deliver(data as Incoming);
  });
  port.on('close', close);
  port.start();
  return channel;
}
