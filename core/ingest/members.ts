import { existsSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { isConnected } from '../store/connection.ts';
import type { Author } from '../store/sighting.ts';
import { ByteReader } from './containers/byte-reader.ts';
import { untilDamage } from './containers/damage.ts';
import { Spool } from './containers/spool.ts';
import { placeOf, unpackFile } from './containers/unpack.ts';
import type { Member, Place, Unpacking } from './containers/unpack.ts';
import { decode } from './decode.ts';
import { withFile } from './file-bytes.ts';
import { accountFrom, archiveRole } from './formats/x-archive.ts';
import type { InputFile } from './list-files.ts';
import { describeOtherFile } from './no-posts.ts';

const OPENING_BYTES = 256;
const LONGEST_ACCOUNT = 1024 * 1024;

export interface MemberVisitor extends Pick<Unpacking, 'damaged' | 'onRead'> {
  /** `account` is the owner of the X archive that the member is part of. */
  visit(member: Member, account: Author | null): Promise<void>;
  /** For a file known to hold no posts, such as "an open workspace". `isUsed` if it serves others. */
  passOver(place: Place, what: string, isUsed?: boolean): void;
}

/** Visits all that a file holds, and gives the posts of an X archive their author. */
export async function visitMembers(file: InputFile, visitor: MemberVisitor): Promise<void> {
  if (existsSync(file.path) && isConnected(file.path)) {
    visitor.passOver(placeOf(file), 'an open workspace');
    return;
  }
  const accounts = new Map<string, Author | null>();
  const folderOf = ({ location }: Place) => posix.dirname(location);
  const accountOf = (member: Member) => accounts.get(folderOf(member)) ?? null;
  const spool = new Spool();
  const waiting: Member[] = [];

  async function visit(member: Member): Promise<void> {
    const role = await roleOf(member);
    if (role === null) return visitor.visit(member, null);
    if (role === 'posts') {
      if (member.file) return visitor.visit(member, await accountBeside(member.file.path));
      if (accounts.has(folderOf(member))) return visitor.visit(member, accountOf(member));
      // A tar has its files in any order.
      waiting.push(await setAside(member, spool, visitor));
      return;
    }
    if (role === 'account') accounts.set(folderOf(member), await readAccount(member.chunks));
    visitor.passOver(member, 'a part of an X archive other than its posts', role === 'account');
  }

  try {
    await unpackFile(file, { ...visitor, visit });
    for (const member of waiting) {
      await withFile(await member.asFile(), (copy) =>
        visitor.visit({ ...member, chunks: copy.chunks() }, accountOf(member)),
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

async function readAccount(chunks: AsyncIterable<Buffer>): Promise<Author | null> {
  const bytes = await new ByteReader(untilDamage(chunks, () => undefined)).read(LONGEST_ACCOUNT);
  return accountFrom((await asUtf8(bytes)).toString());
}

async function accountBeside(path: string): Promise<Author | null> {
  const beside = join(dirname(path), 'account.js');
  if (!existsSync(beside) || !statSync(beside).isFile()) return null;
  return withFile(beside, (file) => readAccount(file.chunks()));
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
