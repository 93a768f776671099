import { parse, stringify } from 'devalue';
import type { FileGrant } from './workspace.ts';

/** What `roost serve` answers besides assets, relative to the page's address. */
export const ROUTES = {
  engine: 'host/engine',
  launch: 'host/launch',
  upload: 'host/upload',
  save: 'host/save',
} as const;

/** The WebSocket close code that asks the page to load itself again. */
export const RELOAD = 4000;

/** A file for the engine to fill, and where the browser can then download it, once. */
export interface SaveTicket {
  target: FileGrant;
  address: string;
}

/** Unlike JSON, this keeps typed arrays, NaN, the infinities and `undefined`. */
export function encodeMessage(message: unknown): string {
  // A view would otherwise take the whole of its buffer along.
  return stringify(message, {
    Slice: (value: unknown) =>
      ArrayBuffer.isView(value) &&
      value.byteLength < value.buffer.byteLength &&
      Uint8Array.prototype.slice.call(value),
  });
}

export function decodeMessage(text: string): unknown {
  return parse(text, { Slice: (copy: unknown) => copy });
}
