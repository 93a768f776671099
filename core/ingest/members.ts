import { existsSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { isConnected } from '../store/connection.ts';
import { ByteReader } from './containers/byte-reader.ts';
import { untilDamage } from './containers/damage.ts';
import { Spool } from './containers/spool.ts';
import { placeOf, unpackFile } from './containers/unpack.ts';
import type { Member, Place, Unpacking } from './containers/unpack.ts';
import { decode } from './decode.ts';
import { withFile } from './file-bytes.ts';
import type { Archive } from './formats/format.ts';
import { accountFrom, archiveRole, partValue } from './formats/x-archive.ts';
import type { ArchiveRole } from './formats/x-archive.ts';
import { addLongPosts } from './formats/x-long-posts.ts';
import { MAX_RECORD_BYTES } from './limits.ts';
import type { InputFile } from './list-files.ts';
import { describeOtherFile } from './no-posts.ts';

const OPENING_BYTES = 256;
const PARTS_BESIDE = [
  ['account.js', 'account'],
  ['note-tweet.js', 'notes'],
] as const;

export interface MemberVisitor extends Pick<Unpacking, 'damaged' | 'onRead'> {
  /** `archive` is the X archive that the member is part of. */
  visit(member: Member, archive: Archive | null): Promise<void>;
  /** For a file known to hold no posts, such as "an open workspace". `isUsed` if it serves others. */
  passOver(place: Place, what: string, isUsed?: boolean): void;
}

/** Visits all that a file holds, and gives the posts of an X archive their author and long texts. */
export async function visitMembers(file: InputFile, visitor: MemberVisitor): Promise<void> {
  if (existsSync(file.path) && isConnected(file.path)) {
    visitor.passOver(placeOf(file), 'an open workspace');
    return;
  }
  const archives = new Map<string, Archive>();
  const archiveOf = ({ location }: Place) => {
    const archive = archives.get(posix.dirname(location)) ?? emptyArchive();
    archives.set(posix.dirname(location), archive);
    return archive;
  };
  const spool = new Spool();
  const waiting: Member[] = [];

  async function visit(member: Member): Promise<void> {
    const role = await roleOf(member);
    if (role === null) return visitor.visit(member, null);
    if (role === 'posts') {
      if (member.file) return visitor.visit(member, await archiveBeside(member.file.path));
      // A ZIP is read in order of name, which puts the posts last. A tar has its files in any order.
      const isReady = archiveOf(member).owner !== null && !member.layers.includes('tar');
      if (isReady) return visitor.visit(member, archiveOf(member));
      waiting.push(await setAside(member, spool, visitor));
      return;
    }
    if (role !== 'other') await readPart(archiveOf(member), role, member.chunks);
    visitor.passOver(member, 'a part of an X archive other than its posts', role !== 'other');
  }

  try {
    await unpackFile(file, { ...visitor, visit });
    for (const member of waiting) {
      await withFile(await member.asFile(), (copy) =>
        visitor.visit({ ...member, chunks: copy.chunks() }, archiveOf(member)),
      );
    }
  } finally {
    spool.clear();
  }
}

async function roleOf({ name, head, parts }: Member) {
  if (parts || describeOtherFile(head, null)) return null;
  return archiveRole(name, await asUtf8(head.subarray(0, OPENING_BYTES)));
}

/** The start of a file as the readers will see it. */
export async function asUtf8(head: Buffer, encoding?: string): Promise<Buffer> {
  const once = async function* () {
    yield await Promise.resolve(head);
  };
  return new ByteReader((await decode(once(), encoding)).chunks).read(Infinity);
}

function emptyArchive(): Archive {
  return { owner: null, longPosts: new Map() };
}

async function readPart(
  archive: Archive,
  role: ArchiveRole,
  chunks: AsyncIterable<Buffer>,
): Promise<void> {
  const bytes = await new ByteReader(untilDamage(chunks, () => undefined)).read(MAX_RECORD_BYTES);
  const text = (await asUtf8(bytes)).toString();
  if (role === 'account') archive.owner = accountFrom(text);
  else addLongPosts(archive.longPosts, partValue(text));
}

async function archiveBeside(path: string): Promise<Archive> {
  const archive = emptyArchive();
  for (const [name, role] of PARTS_BESIDE) {
    const beside = join(dirname(path), name);
    if (!statSync(beside, { throwIfNoEntry: false })?.isFile()) continue;
    await withFile(beside, (file) => readPart(archive, role, file.chunks()));
  }
  return archive;
}

async function setAside(member: Member, spool: Spool, visitor: MemberVisitor): Promise<Member> {
  const path = await spool.write(
    untilDamage(member.chunks, () => visitor.damaged(member, 'it is cut off or damaged')),
  );
  const measures = await member.measure();
  return {
    ...member,
    asFile: () => Promise.resolve(path),
    measure: () => Promise.resolve(measures),
  };
}
