import type { Frame, FrameColumn } from '../../../ml/pipeline/frame.ts';

type Numbers = Uint32Array | Float32Array | Float64Array;

const copies = new WeakMap<FrameColumn, FrameColumn>();

/** The frame with its bulk in shared memory, copied once however many threads are sent it. */
export function shareFrame({ rows, columns }: Frame): Frame {
  return { rows, columns: new Map([...columns].map(([name, column]) => [name, share(column)])) };
}

function share(column: FrameColumn): FrameColumn {
  const known = copies.get(column);
  if (known) return known;
  const fields = Object.entries(column).map(([field, value]: [string, unknown]) => [
    field,
    ArrayBuffer.isView(value) ? sharedCopy(value as Numbers) : value,
  ]);
  const copy = Object.fromEntries(fields) as FrameColumn;
  copies.set(column, copy);
  return copy;
}

function sharedCopy(numbers: Numbers): Numbers {
  const Kind = numbers.constructor as new (buffer: SharedArrayBuffer) => Numbers;
  const copy = new Kind(new SharedArrayBuffer(numbers.byteLength));
  copy.set(numbers);
  return copy;
}
