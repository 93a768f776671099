import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { Damage } from '../../containers/damage.ts';
import { decode } from '../../decode.ts';
import { MAX_RECORD_BYTES } from '../../limits.ts';
import { StringDecoder } from 'node:string_decoder';

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Asked between chunks. */
  isDone?(): boolean;
}

export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  part: string;
}

const damaged = () => new Damage('XLSX', 'damaged');
const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** The ZIP of XML parts that a workbook is (ECMA-376, part 2). */
export class Package {
  readonly #zip: yauzl.ZipFile;
  readonly #entries: Map<string, yauzl.Entry>;

  private constructor(zip: yauzl.ZipFile, entries: Map<string, yauzl.Entry>) {
    this.#zip = zip;
    this.#entries = entries;
  }

  static async open(path: string): Promise<Package> {
    const zip = await yauzl.openPromise(path, { autoClose: false }).catch(() => null);
    if (!zip) throw new Damage('XLSX', 'cut off');
    const entries = new Map<string, yauzl.Entry>();
    try {
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    } catch {
      zip.close();
      throw damaged();
    }
    return new Package(zip, entries);
  }

  close(): void {
    this.#zip.close();
  }

  /** A part that is not there has nothing to visit. */
  async visit(part: string | undefined, visitor: Visitor): Promise<void> {
    const entry = this.#entries.get(part?.toLowerCase() ?? '');
    if (!entry) return;
    let unbroken = 0;
    const parser = new SaxesParser({ position: false, xmlns: false });
    parser.on('opentag', ({ name, attributes }) => visitor.open?.(local(name), attributes));
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('closetag', ({ name }) => {
      unbroken = 0;
      visitor.close?.(local(name));
    });
    parser.on('error', ({ message }) => {
      // Some writers leave a tweet's control characters in, which harms nothing.
      if (!/disallowed character\.|malformed character entity/.test(message)) throw damaged();
    });

    const decoder = new StringDecoder();
    for await (const chunk of (await decode(this.#bytesOf(entry))).chunks) {
      unbroken += chunk.length;
      if (unbroken > MAX_RECORD_BYTES)
        throw new Damage('XLSX', { unsupported: 'has a cell of over 64 MiB' });
      parser.write(decoder.write(chunk));
      if (visitor.isDone?.()) return;
    }
    parser.close();
  }

  /** The parts that a part refers to, or with '' those that the package does. */
  async relationsOf(part: string): Promise<Relation[]> {
    const folder = posix.dirname(part);
    const relations: Relation[] = [];
    await this.visit(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
      open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
        const path = target.startsWith('/') ? target.slice(1) : posix.join(folder, target);
        if (name === 'Relationship') relations.push({ id, type: posix.basename(type), part: path });
      },
    });
    return relations;
  }

  async *#bytesOf(entry: yauzl.Entry): AsyncGenerator<Buffer> {
    try {
      yield* await this.#zip.openReadStreamPromise(entry);
    } catch {
      throw damaged();
    }
  }
}
