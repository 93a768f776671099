import { peek } from '../peek.ts';
import { bunzip2 } from './bzip2.ts';
import { gunzip } from './gzip.ts';

const COMPRESSIONS = [
  { name: 'gzip', signature: '\x1f\x8b', unpack: gunzip },
  { name: 'bzip2', signature: 'BZh', unpack: bunzip2 },
];

export interface Decompressed {
  compression: string | null;
  chunks: AsyncIterable<Buffer>;
}

export async function decompress(bytes: AsyncIterable<Buffer>): Promise<Decompressed> {
  const { head, chunks } = await peek(bytes, 4);
  const found = COMPRESSIONS.find(({ signature }) => head.toString('latin1').startsWith(signature));
  if (!found) return { compression: null, chunks };
  return { compression: found.name, chunks: found.unpack(chunks) };
}
