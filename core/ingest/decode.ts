import { TextDecoder } from 'node:util';
import { peek } from './peek.ts';

const SAMPLE_BYTES = 64;

export interface Decoded {
  encoding: string;
  /** UTF-8, in which records can be found without making text of all that lies between. */
  chunks: AsyncIterable<Buffer>;
}

export async function decode(bytes: AsyncIterable<Buffer>, chosen?: string): Promise<Decoded> {
  const { head, chunks } = await peek(bytes, SAMPLE_BYTES);
  const encoding = chosen ?? detectEncoding(head);
  return { encoding, chunks: encoding === 'utf-8' ? chunks : transcode(chunks, encoding) };
}

function detectEncoding(head: Buffer): string {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';

  // With no byte-order mark, UTF-16 shows in the zero that goes with each ASCII character.
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 4) return 'utf-16le';
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 4) return 'utf-16be';
  return 'utf-8';
}

async function* transcode(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
