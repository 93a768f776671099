import { foldHandle, foldName, OWN_WORDS } from './words.ts';

/** So many digits are taken for an id on sight, which spares holding the ids of all the posts. */
const PLAINLY_AN_ID = /^(?:\d{15,}|(?:at:\/\/|did:[a-z]+:|generated:)[^\s,]+)$/;
const LONGEST_PHRASE = 12;
const SHORTEST_STUMP = 4;

export type Identity = 'id' | 'handle' | 'name';

/** A name, handle or id of several words, and what it is. */
export interface Phrase {
  is: Identity;
  value: string;
  /** Whether it is all common words, as "The Best" and "Microsoft Research" are. */
  isOrdinary: boolean;
}

/** The ids, handles and names that a workspace holds. */
export class Known {
  readonly #ids = new Set<string>();
  readonly #handles = new Set<string>();
  readonly #names = new Set<string>();
  /** "ann" for "ann@example.org", as Mastodon writes a mention. `null` if two accounts have it. */
  readonly #shortHandles = new Map<string, string | null>();
  readonly #phrases = new Map<string, Phrase>();
  /** The most words in a phrase, by its first word. */
  readonly #reach = new Map<string, number>();
  readonly #ordinary: Set<string>;
  /** Bluesky's links name an account by its handle, where the ids of its posts have its DID. */
  readonly dids = new Map<string, string>();
  /** The id that a double was rounded from, if there is one. */
  readonly idRoundedTo: (value: number) => string | undefined;

  /** `ordinary` words are not taken for a handle or a name unless something marks them as one. */
  constructor(ordinary: string[] = [], idRoundedTo: Known['idRoundedTo'] = () => undefined) {
    this.#ordinary = new Set([...OWN_WORDS, ...ordinary]);
    this.idRoundedTo = idRoundedTo;
  }

  add(is: Identity, value: string): void {
    if (value.trim() === '') return;
    if (is === 'name') this.#addName(value);
    else if (is === 'handle' || value.startsWith('@')) this.#addHandle(foldHandle(value));
    else if (!this.isId(value) && !this.#handles.has(value.toLowerCase())) {
      this.#ids.add(value);
      this.#addPhrase('id', value);
    }
  }

  isId(value: string): boolean {
    return PLAINLY_AN_ID.test(value) || this.#ids.has(value);
  }

  isName(value: string): boolean {
    return value.length <= 200 && this.#names.has(foldName(value));
  }

  /** The whole handle that is meant, given in lower case. */
  handle(folded: string): string | undefined {
    return this.#handles.has(folded) ? folded : (this.#shortHandles.get(folded) ?? undefined);
  }

  isOrdinary(folded: string): boolean {
    return this.#ordinary.has(folded);
  }

  /**
   * The longest phrase that starts at this one of the words, which are in lower case. An ordinary
   * one counts only where its first and last words were written with capitals.
   */
  phraseAt(
    words: string[],
    at: number,
    hasCapital: (at: number) => boolean,
  ): (Phrase & { length: number }) | undefined {
    const most = Math.min(this.#reach.get(words[at]) ?? 0, words.length - at);
    for (let length = most; length > 1; length--) {
      const phrase = this.#phrases.get(words.slice(at, at + length).join(' '));
      if (phrase?.isOrdinary && !(hasCapital(at) && hasCapital(at + length - 1))) continue;
      if (phrase) return { ...phrase, length };
    }
    return undefined;
  }

  /** Whether a handle or a name starts so. It reads them all. */
  isStump(text: string): boolean {
    const stump = foldName(text);
    if (stump.length < SHORTEST_STUMP) return false;
    for (const all of [this.#handles, this.#names, this.#phrases.keys()]) {
      for (const one of all) if (one.startsWith(stump)) return true;
    }
    return false;
  }

  #addHandle(handle: string): void {
    if (this.#handles.has(handle)) return;
    this.#handles.add(handle);
    this.#addPhrase('handle', handle);
    const short = /^([^@]+)@/.exec(handle)?.[1];
    if (short) this.#shortHandles.set(short, this.#shortHandles.has(short) ? null : handle);
  }

  #addName(name: string): void {
    this.#names.add(foldName(name));
    this.#addPhrase('name', name);
  }

  #addPhrase(is: Identity, value: string): void {
    if (/^\w*$/.test(value)) return;
    const key = foldName(value);
    const words = key.split(' ');
    if (words.length < 2 || words.length > LONGEST_PHRASE || this.#phrases.has(key)) return;
    // Two Chinese characters are more often a word than a person.
    if (key.length <= 3 || /^[\d ]{1,12}$/.test(key)) return;
    const isOrdinary = words.every((word) => word.length > 1 && this.#ordinary.has(word));
    this.#phrases.set(key, { is, value, isOrdinary });
    this.#reach.set(words[0], Math.max(words.length, this.#reach.get(words[0]) ?? 0));
  }
}
