import type { Format } from '../formats/format.ts';
import { noticeOf } from '../formats/index.ts';
import { addPaths } from './paths.ts';
import type { JsonRecord } from './records.ts';
import { unwrapAll } from './values.ts';

const ENOUGH_POSTS = 50;
const MAX_RECORDS = 1000;
const MAX_CHARACTERS = 8_000_000;
const MAX_PATHS = 2000;
/** A known format may be this much outnumbered by records that have no text. */
const STRAYS_A_POST = 20;

/** What the first records of a file say of its format. */
export class Sample {
  readonly paths = new Set<string>();

  readonly #posts = new Map<Format, number>();
  readonly #wantsPaths: boolean;
  #known = 0;
  #notices = 0;
  #strays = 0;
  /** Records of no known format that have a text, and so may be posts of an unknown one. */
  #rivals = 0;
  #records = 0;
  #characters = 0;

  constructor(wantsPaths: boolean) {
    this.#wantsPaths = wantsPaths;
  }

  add(records: JsonRecord[], characters: number): void {
    this.#characters += characters;
    this.#records += Math.max(1, records.length);
    for (const { fields, format } of records.slice(0, MAX_RECORDS)) {
      if (format) {
        this.#known++;
        this.#posts.set(format, (this.#posts.get(format) ?? 0) + 1);
      } else if (fields && noticeOf(fields)) {
        this.#notices++;
        continue;
      } else if (fields && ('text' in fields || 'full_text' in fields)) {
        this.#rivals++;
      } else {
        this.#strays++;
      }
      if (fields && this.#wantsPaths && this.paths.size < MAX_PATHS) {
        addPaths(unwrapAll(fields), this.paths);
      }
    }
  }

  get isFull(): boolean {
    const isLarge = this.#records >= MAX_RECORDS || this.#characters >= MAX_CHARACTERS;
    return isLarge || this.#known >= ENOUGH_POSTS;
  }

  /** Whether the file is of a known format, if only one that holds no posts. */
  get isKnown(): boolean {
    if (this.#known === 0) return this.#rivals === 0 && this.#notices >= this.#strays;
    return this.#known >= this.#rivals && this.#known * STRAYS_A_POST >= this.#strays;
  }

  get format(): Format | undefined {
    return [...this.#posts].sort(([, first], [, second]) => second - first).at(0)?.[0];
  }
}
