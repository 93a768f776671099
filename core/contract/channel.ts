import type { Channel } from './messages.ts';

/** A channel, and the two calls by which its transport feeds it. */
export interface Line<Outgoing, Incoming> {
  channel: Channel<Outgoing, Incoming>;
  deliver: (message: Incoming) => void;
  close: () => void;
}

/** Keeps the promises of `Channel` over any transport. Listeners are never called re-entrantly. */
export function createLine<Outgoing, Incoming>(
  transmit: (message: Outgoing) => void,
): Line<Outgoing, Incoming> {
  const waiting: Incoming[] = [];
  const closeListeners: (() => void)[] = [];
  let messageListener: ((message: Incoming) => void) | undefined;
  let closed = false;

  const flush = () => {
    while (messageListener && waiting.length > 0) messageListener(waiting.shift() as Incoming);
    if (closed && waiting.length === 0) for (const listener of closeListeners.splice(0)) listener();
  };
  const flushSoon = () => void Promise.resolve().then(flush);

  return {
    channel: {
      send(message) {
        if (!closed) transmit(message);
      },
      onMessage(listener) {
        messageListener = listener;
        flushSoon();
      },
      onClose(listener) {
        closeListeners.push(listener);
        flushSoon();
      },
    },
    deliver(message) {
      if (closed) return;
      waiting.push(message);
      flushSoon();
    },
    close() {
      closed = true;
      flushSoon();
    },
  };
}
