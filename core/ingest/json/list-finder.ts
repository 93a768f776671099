/** Keys under which APIs and databases put a page's records. */
export const LIST_KEYS = new Set([
  ...['statuses', 'data', 'tweets', 'results', 'feed', 'posts'],
  ...['items', 'records', 'rows', 'hits', 'docs', 'response'],
]);

/** An object with one of these is a record itself, whatever lists it holds. */
export const RECORD_KEYS = new Set(['id', 'id_str', 'text', 'full_text', 'content']);

/** How many objects may lie around a list. */
export const MAX_LIST_DEPTH = 3;

/** No list within a single post is as long as this. */
const LONG_BYTES = 64 * 1024;
const MAX_KEY_BYTES = 16;

export interface List {
  /** Where its first object starts. */
  start: number;
  /** The brackets that are open there, its own included. */
  depth: number;
}

/** Follows a scan to find the list of records in an object that is too broken or large to parse. */
export class ListFinder {
  readonly #keys: string[] = [];
  #isRecord = false;
  #open: List | null = null;
  #named: List | null = null;
  #long: List | null = null;

  key(bytes: Buffer, start: number, end: number, depth: number): void {
    if (this.#isRecord || this.#open || depth > MAX_LIST_DEPTH) return;
    const key = end - start > MAX_KEY_BYTES ? '' : bytes.toString('latin1', start, end);
    this.#keys.length = depth - 1;
    this.#keys.push(key);
    this.#isRecord = depth === 1 && RECORD_KEYS.has(key);
  }

  item(start: number, depth: number): void {
    if (this.#isRecord || this.#open || depth > MAX_LIST_DEPTH + 1) return;
    this.#open = { start, depth };
    const path = this.#keys.slice(0, depth - 1);
    if (path.every((key) => LIST_KEYS.has(key))) this.#named ??= this.#open;
  }

  close(end: number, depth: number): void {
    if (depth !== this.#open?.depth) return;
    this.#long = this.#longest(end);
    this.#open = null;
  }

  found(end: number): List | null {
    return this.#named ?? this.#longest(end);
  }

  #longest(end: number): List | null {
    return this.#long ?? (this.#open && end - this.#open.start > LONG_BYTES ? this.#open : null);
  }
}
