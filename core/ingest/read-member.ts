import type { ImportOptions } from '../contract/import-options.ts';
import type { Archive } from './formats/format.ts';
import { ByteReader } from './containers/byte-reader.ts';
import { Damage } from './containers/damage.ts';
import { HEAD_BYTES } from './containers/decompress.ts';
import type { Member } from './containers/unpack.ts';
import { archiveRole } from './formats/x-archive.ts';
import { looksLikeJson, readJson } from './json/index.ts';
import { asUtf8 } from './members.ts';
import { asClause, describeOtherFile, isBinary, NoPosts } from './no-posts.ts';
import { peek } from './peek.ts';
import type { Sink } from './sink.ts';
import { readDelimited, readParquet, readXlsx } from './tabular/index.ts';

// Any text can pass for a table, so only the name tells what is no more than kept beside the data.
const NOTES_AND_CODE =
  /(^|\.)(readme|licen[cs]e|copying|changelog)(\.txt)?$|\.(md|rst|html?|css|[cm]?js|map|svg|py|ipynb|r|rmd|sh|ya?ml|toml)$/i;

const LONG_LINE_BYTES = 256 * 1024;

export interface Reading {
  options: ImportOptions;
  archive: Archive | null;
  /** Gives the sink for a sheet of a workbook, or with `null` for the whole member. */
  sinkFor: (sheet: string | null) => Sink;
  onPaths?: (paths: string[]) => void;
}

/** Hands a member to the reader that its content calls for. Tells whether that was JSON's. */
export async function readMember(member: Member, reading: Reading): Promise<boolean> {
  const { options, archive, sinkFor, onPaths } = reading;
  const refuse = (what: string) => new NoPosts(pathOf(member), what);
  const other = describeOtherFile(member.head, member.parts);
  if (other) throw refuse(other);
  try {
    if (member.parts) {
      await readXlsx(member, options, sinkFor);
      return false;
    }
    if (/^PAR1[^ -~\t\r\n]/.test(member.head.toString('latin1', 0, 5))) {
      await readParquet(member, options, sinkFor(null));
      return false;
    }
    // A file may begin in the middle of a long record, so that only its second line is telling.
    const { head, chunks } = member.head.includes('\n')
      ? member
      : await peek(member.chunks, LONG_LINE_BYTES);
    const entry = { ...member, chunks };
    const text = await asUtf8(head, options.encoding);
    if (head.length < HEAD_BYTES && text.toString().trim() === '') {
      // If it is damage that left nothing, this throws it.
      await new ByteReader(chunks).skip(Infinity);
      throw refuse('it is empty');
    }
    if (!isNamed(member) && NOTES_AND_CODE.test(member.name) && !holdsRecords(member, text)) {
      throw refuse('it is notes or code');
    }
    if (looksLikeJson(text)) {
      await readJson(entry, options, sinkFor(null), { archive, onPaths });
      return true;
    }
    if (isBinary(text)) throw refuse('it is not text');
    await readDelimited(entry, options, sinkFor(null));
    return false;
  } catch (error) {
    throw error instanceof Damage
      ? new NoPosts(pathOf(member), asClause(error.message), true)
      : error;
  }
}

/** Whether the user chose this very file, and not a folder or an archive that holds it. */
export function isNamed({ file }: Pick<Member, 'file'>): boolean {
  return file?.inFolder === null;
}

/** What to call a member in a message. */
export function pathOf({ file, label }: Pick<Member, 'file' | 'label'>): string {
  return file?.inFolder ?? file?.path ?? label;
}

function holdsRecords({ name }: Member, text: Buffer): boolean {
  return (
    /\.js$/i.test(name) && (archiveRole(name, text) !== null || /^\s*[[{]/.test(text.toString()))
  );
}
