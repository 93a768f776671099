// The records are those of PKWARE's APPNOTE.TXT, section 4.3.
import { isUtf8 } from 'node:buffer';
import yauzl from 'yauzl';
import type { OpenFile } from '../file-bytes.ts';

export const LOCAL_HEADER_BYTES = 30;
const LOCAL_HEADER = 'PK\x03\x04';
const NEXT_RECORD = [LOCAL_HEADER, 'PK\x01\x02'];
const SIZES_FOLLOW_DATA = 8;
const ZIP64_FIELD = 1;
const SEARCH_BYTES = 256 * 1024;
/** A data descriptor's length, with or without its signature and 64-bit sizes, and their width. */
const DESCRIPTORS = [
  { length: 16, width: 4, isSigned: true },
  { length: 24, width: 8, isSigned: true },
  { length: 12, width: 4, isSigned: false },
  { length: 20, width: 8, isSigned: false },
];

export interface ZipEntry {
  name: string;
  /** Where its local header starts. */
  offset: number;
  method: number;
  flags: number;
  packedBytes: number;
  /** `null` where the archive ends before giving it. */
  checksum: number | null;
}

/** From the directory at the archive's end, or if that is lost, from the entries' own headers. */
export async function listZip(path: string, file: OpenFile) {
  try {
    return { entries: await readDirectory(path), isWhole: true };
  } catch {
    return { entries: await salvage(file), isWhole: false };
  }
}

export function isLocalHeader(header: Buffer): boolean {
  return header.length >= LOCAL_HEADER_BYTES && header.toString('latin1', 0, 4) === LOCAL_HEADER;
}

/** With the name and the extra fields that follow it. */
export function lengthOfHeader(header: Buffer): number {
  return LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
}

async function readDirectory(path: string): Promise<ZipEntry[]> {
  const zip = await yauzl.openPromise(path, { decodeStrings: false, validateEntrySizes: false });
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    entries.push({
      name: nameFrom(entry.fileNameRaw),
      offset: entry.relativeOffsetOfLocalHeader,
      method: entry.compressionMethod,
      flags: entry.generalPurposeBitFlag,
      packedBytes: entry.compressedSize,
      checksum: entry.crc32 >>> 0,
    });
  }
  return entries;
}

/** Many programs write UTF-8 without setting the flag for it. */
function nameFrom(raw: Buffer): string {
  const name = isUtf8(raw) ? raw.toString() : yauzl.getFileNameLowLevel(0, raw, [], true);
  return name.replaceAll('\\', '/');
}

async function salvage(file: OpenFile): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for (let offset = 0; ;) {
    const header = await file.read(offset, LOCAL_HEADER_BYTES);
    if (!isLocalHeader(header)) return entries;
    const start = offset + lengthOfHeader(header);
    const rest = await file.read(offset + LOCAL_HEADER_BYTES, start - offset - LOCAL_HEADER_BYTES);
    const nameBytes = header.readUInt16LE(26);
    const flags = header.readUInt16LE(6);
    const { next, ...found } =
      flags & SIZES_FOLLOW_DATA
        ? await findDescriptor(file, start)
        : statedSize(header, rest.subarray(nameBytes), start);
    const name = nameFrom(rest.subarray(0, nameBytes));
    entries.push({ name, offset, method: header.readUInt16LE(8), flags, ...found });
    if (next >= (await file.size())) return entries;
    offset = next;
  }
}

function statedSize(header: Buffer, extra: Buffer, start: number) {
  let packedBytes = header.readUInt32LE(18);
  for (let at = 0; at + 20 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    const isStatedHere = packedBytes === 0xffffffff && extra.readUInt16LE(at) === ZIP64_FIELD;
    if (isStatedHere) packedBytes = extra.readUIntLE(at + 12, 6);
  }
  return { packedBytes, checksum: header.readUInt32LE(14), next: start + packedBytes };
}

/** The data ends where a record follows a descriptor that gives the very distance to it. */
async function findDescriptor(file: OpenFile, start: number) {
  const overlap = 32;
  for (let from = start; ; from += SEARCH_BYTES - overlap) {
    const bytes = await file.read(from, SEARCH_BYTES);
    for (let at = bytes.indexOf('PK'); at >= 0; at = bytes.indexOf('PK', at + 1)) {
      if (!NEXT_RECORD.includes(bytes.toString('latin1', at, at + 4))) continue;
      for (const { length, width, isSigned } of DESCRIPTORS) {
        const packedBytes = from + at - length - start;
        const sizeAt = at - 2 * width;
        if (at < length || bytes.readUIntLE(sizeAt, Math.min(width, 6)) !== packedBytes) continue;
        if (isSigned && bytes.readUInt32BE(at - length) !== 0x504b0708) continue;
        return { packedBytes, checksum: bytes.readUInt32LE(sizeAt - 4), next: from + at };
      }
    }
    if (bytes.length < SEARCH_BYTES)
      return { packedBytes: Infinity, checksum: null, next: Infinity };
  }
}
