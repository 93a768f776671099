import { keyedHashes } from './hashes.ts';
import type { Hashes } from './hashes.ts';
import type { Identity, Known } from './known.ts';
import { foldHandle } from './words.ts';

/** A smaller number is more likely a count than an id, unless its column says otherwise. */
export const LEAST_TELLING_ID = 100_000;

/** The pseudonym of one value that is surely an id, a handle or a name. */
export class Aliases {
  readonly known: Known;
  readonly #hashes: Hashes;

  constructor(key: Uint8Array, known: Known) {
    this.known = known;
    this.#hashes = keyedHashes(key);
  }

  /** An edge list may have handles for ids, and an account known only by handle has `@handle`. */
  id(id: string): string {
    const isHandle = id.startsWith('@') || this.known.handle(id.toLowerCase()) !== undefined;
    return isHandle && !this.known.isId(id) ? this.handle(id) : this.#hashes.id(id);
  }

  /** Keeps a leading @. Where no handle is known, Roost shows the id in its place. */
  handle(handle: string): string {
    const sign = /^[@＠]/.exec(handle)?.[0] ?? '';
    const whole = this.known.handle(foldHandle(handle));
    const bare = handle.slice(sign.length);
    if (whole === undefined && this.known.isId(bare)) return sign + this.#hashes.id(bare);
    return sign + this.#hashes.handle(whole ?? handle);
  }

  name(name: string): string {
    const isHandle = this.known.handle(foldHandle(name)) !== undefined;
    return isHandle ? this.handle(name) : this.#hashes.name(name);
  }

  link(address: string): string {
    return this.#hashes.link(address);
  }

  /** What the workspace knows this whole value as. */
  identify(value: string): Identity | undefined {
    if (this.known.isId(value)) return 'id';
    if (this.known.handle(foldHandle(value)) !== undefined) return 'handle';
    return this.known.isName(value) ? 'name' : undefined;
  }
}
