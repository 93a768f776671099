import { basename, resolve, sep } from 'node:path';
import type { Entry } from '../entry.ts';
import { measured, observed, withFile } from '../file-bytes.ts';
import type { Measures } from '../file-bytes.ts';
import { MAX_LAYERS } from '../limits.ts';
import { isHidden } from '../list-files.ts';
import type { InputFile } from '../list-files.ts';
import type { ArchiveVisitor } from './archive.ts';
import { untilDamage } from './damage.ts';
import { decompress } from './decompress.ts';
import { Spool } from './spool.ts';
import { isTar, readTar } from './tar.ts';
import { listZip } from './zip-directory.ts';
import { isZip, zipContent } from './zip.ts';

/** Where some bytes came from. */
export interface Place {
  /** For the report: the file's name, or `ARCHIVE/MEMBER`. */
  label: string;
  /** An absolute path with forward slashes, in which an archive counts as a folder. */
  location: string;
  /** The file that holds this and nothing else, or `null` inside an archive. */
  file: InputFile | null;
  /** The archives and compressions around it, from the outside in. */
  layers: string[];
}

/** A file that holds no others. */
export interface Member extends Entry, Place {
  head: Buffer;
  /** The names of its parts, if it is a document in the form of a ZIP. */
  parts: string[] | null;
  /** Its size and checksum before it was decompressed. */
  measure(): Promise<Measures>;
}

export interface Unpacking {
  visit(member: Member): Promise<void>;
  /** Says that some of an archive may have been lost. */
  damaged(place: Place, how: string): void;
  /** Told of each step, with how many more bytes of the file on disk it took. */
  onRead(bytes: number): void;
}

const DOCUMENT_PARTS = ['[Content_Types].xml', 'META-INF/manifest.xml'];

export function placeOf(file: InputFile): Place {
  const location = resolve(file.path).replaceAll(sep, '/');
  return { label: basename(file.path), location, file, layers: [] };
}

/** Visits each file inside `file`, through any archives and compressions. */
export function unpackFile(file: InputFile, unpacking: Unpacking): Promise<void> {
  return withFile(file.path, (open) => {
    const chunks = observed(open.chunks(), ({ length }) => unpacking.onRead(length));
    return unpack(placeOf(file), chunks, unpacking);
  });
}

async function unpack(outer: Place, packed: AsyncIterable<Buffer>, unpacking: Unpacking) {
  const { chunks: bytes, measure } = measured(packed);
  const { layers, head, chunks: unpacked } = await decompress(bytes);
  const place = { ...outer, layers: [...outer.layers, ...layers] };
  if (place.layers.length > MAX_LAYERS) {
    unpacking.damaged(place, `it is packed more than ${MAX_LAYERS} times over`);
    return;
  }
  const chunks = observed(unpacked, () => unpacking.onRead(0));
  const isOnDisk = place.layers.length === 0 && place.file?.bytes != null;
  const spool = new Spool();
  let path = isOnDisk && place.file ? Promise.resolve(place.file.path) : undefined;
  const asFile = () =>
    (path ??= spool.write(untilDamage(chunks, () => unpacking.damaged(place, 'it is damaged'))));
  const name = place.label.slice(place.label.lastIndexOf('/') + 1);
  const member = { ...place, name, head, chunks, asFile, measure, parts: null };
  try {
    if (isTar(head)) await readTar(chunks, visitorFor(place, 'tar', unpacking));
    else if (isZip(head)) await readZip(member, isOnDisk, unpacking);
    else await unpacking.visit(member);
  } finally {
    spool.clear();
  }
}

async function readZip(archive: Member, isOnDisk: boolean, unpacking: Unpacking): Promise<void> {
  const path = await archive.asFile();
  const visitor = visitorFor(archive, 'zip', unpacking);
  await withFile(path, async (file) => {
    const { entries, isWhole } = await listZip(path, file);
    const parts = entries.map(({ name }) => name);
    if (DOCUMENT_PARTS.some((part) => parts.includes(part))) {
      await unpacking.visit({ ...archive, parts });
      return;
    }
    if (!isWhole) visitor.damaged('it is cut off or its list of files is damaged');
    // In the order of the folder that it would unpack into.
    const sorted = entries.map((entry) => ({ entry, key: entry.name.replaceAll('/', '\0') }));
    sorted.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    const onRead = (bytes: number) => unpacking.onRead(isOnDisk ? bytes : 0);
    for (const { entry } of sorted) await visitor.file(entry.name, zipContent(file, entry, onRead));
  });
}

function visitorFor(archive: Place, kind: string, unpacking: Unpacking): ArchiveVisitor {
  return {
    async file(name, chunks) {
      const steps = name.split('/').filter((step) => step !== '' && step !== '.');
      if (name.endsWith('/') || steps.some(isHidden)) return;
      const path = `/${steps.join('/')}`;
      const place = { label: archive.label + path, location: archive.location + path, file: null };
      await unpack({ ...place, layers: [...archive.layers, kind] }, chunks, unpacking);
    },
    damaged: (how) => unpacking.damaged(archive, how),
  };
}
