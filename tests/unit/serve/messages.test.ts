import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLine } from '../../../core/contract/channel.ts';
import { decodeMessage, encodeMessage } from '../../../core/contract/served.ts';

const sent = (message: unknown) => decodeMessage(encodeMessage(message));

test('numbers, text and typed arrays cross unchanged', () => {
  const message = fc.record({
    number: fc.oneof(fc.double(), fc.constantFrom(NaN, -0, Infinity, undefined)),
    text: fc.string({ unit: 'binary' }),
    floats: fc.float64Array(),
    bytes: fc.uint8Array(),
  });
  const property = fc.property(message, (value) => {
    expect(sent(value)).toEqual(value);
  });
  fc.assert(property, { seed: 1 });
});

test('a view leaves the rest of its buffer behind', () => {
  const received = sent(Int32Array.of(1, 2, 3, 4).subarray(1, 3)) as Int32Array;
  expect(new Int32Array(received.buffer)).toEqual(Int32Array.of(2, 3));
});

test('a late listener hears every message, and only then of the close', async () => {
  const heard: unknown[] = [];
  const { channel, deliver, close } = createLine((message) => heard.push(message));
  deliver(1);
  deliver(2);
  close();
  close();
  deliver('after the close');
  channel.send('after the close');
  channel.onClose(() => heard.push('closed'));
  await Promise.resolve();
  channel.onMessage((message) => heard.push(message));
  await expect.poll(() => heard).toEqual([1, 2, 'closed']);
});
