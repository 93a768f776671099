import type { ErrorShape } from './errors.ts';
import type { Progress } from './progress.ts';

export type ClientMessage =
  { type: 'request'; id: number; name: string; body: unknown } | { type: 'cancel'; id: number };

/** Each request gets any number of `progress` messages, then one `reply` or `failure`. */
export type EngineMessage =
  | { type: 'progress'; id: number; progress: Progress }
  | { type: 'reply'; id: number; value: unknown }
  | { type: 'failure'; id: number; error: ErrorShape };

/**
 * One end of a line between two processes. It carries plain data and typed arrays, in order, and
 * loses nothing sent before the other end began to listen. Sending on a closed line does nothing.
 */
export interface Channel<Outgoing, Incoming> {
  send(message: Outgoing): void;
  onMessage(listener: (message: Incoming) => void): void;
  /** Called once, after the last message, when the other end has gone for any reason. */
  onClose(listener: () => void): void;
}
