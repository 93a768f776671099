// The header is that of POSIX's ustar format, with pax and GNU records for long names and sizes.
import type { ArchiveVisitor } from './archive.ts';
import { ByteReader } from './byte-reader.ts';
import { Damage, untilDamage } from './damage.ts';

const BLOCK = 512;
const LONGEST_RECORD = 1024 * 1024;
const FILE_TYPES = '\x0007';
const LINK_AND_FOLDER_TYPES = '123456';

/** The oldest tars have no signature, but every header has a checksum. */
export function isTar(head: Buffer): boolean {
  if (head.length < BLOCK) return false;
  const stated = /^ *([0-7]+)[ \0]+$/.exec(head.toString('latin1', 148, 156));
  const sum = head
    .subarray(0, BLOCK)
    .reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0);
  return stated !== null && parseInt(stated[1], 8) === sum;
}

export async function readTar(chunks: AsyncIterable<Buffer>, visitor: ArchiveVisitor) {
  const outer: Damage[] = [];
  const input = new ByteReader(untilDamage(chunks, (damage) => outer.push(damage)));
  let extended: Record<string, string | undefined> = {};
  let isClosed = false;
  let hasStrayBlocks = false;

  for (let header = await input.read(BLOCK); header.length === BLOCK;) {
    if (isTar(header)) {
      const type = String.fromCharCode(header[156]);
      const size = LINK_AND_FOLDER_TYPES.includes(type) ? 0 : sizeOf(header, extended.size);
      let left = size;
      const content = async function* () {
        while (left > 0) {
          const piece = await input.some(left);
          if (piece.length === 0) throw outer.at(0) ?? new Damage('tar', 'cut off');
          left -= piece.length;
          yield piece;
        }
      };
      if ('xL'.includes(type) && size <= LONGEST_RECORD) {
        const record = await input.read(size);
        extended = {
          ...extended,
          ...(type === 'L' ? { path: textOf(record) } : paxFields(record)),
        };
        left = 0;
      } else if (type !== 'K') {
        if (FILE_TYPES.includes(type))
          await visitor.file(extended.path ?? nameOf(header), content());
        extended = {};
      }
      await input.skip(left + ((BLOCK - (size % BLOCK)) % BLOCK));
      isClosed = false;
    } else if (header.every((byte) => byte === 0)) {
      // Archives that were joined end to end go on after the zeros that close each.
      isClosed = true;
    } else {
      hasStrayBlocks = true;
    }
    header = await input.read(BLOCK);
  }
  if (!isClosed) visitor.damaged('it is cut off');
  else if (hasStrayBlocks || outer.length > 0) visitor.damaged('it is damaged');
}

function nameOf(header: Buffer): string {
  const name = textOf(header.subarray(0, 100));
  const isPosix = header.toString('latin1', 257, 263) === 'ustar\0';
  const prefix = isPosix ? textOf(header.subarray(345, 500)) : '';
  return prefix ? `${prefix}/${name}` : name;
}

/** Eleven octal digits end at 8 GiB. Beyond that, pax gives a record and GNU writes base 256. */
function sizeOf(header: Buffer, fromRecord: string | undefined): number {
  if (fromRecord && /^\d{1,15}$/.test(fromRecord)) return Number(fromRecord);
  if (header[124] & 0x80) return header.readUIntBE(130, 6);
  return Math.max(0, parseInt(header.toString('latin1', 124, 136), 8) || 0);
}

/** Each field is "LENGTH key=value\n", where the length counts all of its bytes. */
function paxFields(record: Buffer): Record<string, string> {
  const fields: [string, string][] = [];
  for (let at = 0; at < record.length;) {
    const length = parseInt(record.toString('latin1', at, at + 12), 10);
    if (!(length > 0)) break;
    const field = /^\d+ (path|size)=(.*)\n$/s.exec(record.toString('utf8', at, at + length));
    if (field) fields.push([field[1], field[2]]);
    at += length;
  }
  return Object.fromEntries(fields);
}

function textOf(field: Buffer): string {
  const end = field.indexOf(0);
  return field.toString('utf8', 0, end < 0 ? field.length : end);
}
