import type { Doubt } from '../formats/format.ts';
import type { Sink } from '../sink.ts';
import { readObjects } from '../tabular/index.ts';
import type { ObjectReader } from '../tabular/index.ts';
import { exactlyIfNeeded } from './parser.ts';
import type { Parser } from './parser.ts';
import { PostReader } from './post-reader.ts';
import type { PostSource } from './post-reader.ts';
import { recordsIn } from './records.ts';
import { readRows } from './row-reader.ts';
import { Sample } from './sample.ts';
import type { Piece, Receiver } from './splitter.ts';

/** Holds a file's first records until they show whether its format is known, then passes all on. */
export class Router implements Receiver {
  posts: PostReader | null = null;

  readonly #source: PostSource;
  readonly #parser: Parser;
  readonly #sink: Sink;
  readonly #onPaths?: (paths: string[]) => void;
  readonly #sample: Sample;
  #table: ObjectReader | null = null;
  /** In the file's order, so that rejections are listed in it too. `null` once the way is chosen. */
  #held: (() => void)[] | null = [];
  #pieces = 0;
  #isWhole = false;

  constructor(source: PostSource, parser: Parser, sink: Sink, onPaths?: (paths: string[]) => void) {
    this.#source = source;
    this.#parser = parser;
    this.#sink = sink;
    this.#onPaths = onPaths;
    this.#sample = new Sample(onPaths !== undefined);
  }

  take(piece: Piece): void {
    // Choosing only when another piece comes shows whether a large first one is the whole file.
    if (this.#held && this.#sample.isFull) this.#choose();
    if (!this.#held) {
      this.#pass(piece);
      return;
    }
    this.#pieces++;
    const records = exactlyIfNeeded(piece, this.#parser, (value) => recordsIn(value, piece.listed));
    this.#sample.add(records, piece.json.length);
    this.#held.push(() => this.#pass(piece));
  }

  reject(line: number, reason: string): void {
    if (this.#held && this.#pieces > 0 && this.#sample.isFull) this.#choose();
    if (!this.#held || this.#pieces === 0) {
      this.#sink.reject(line, reason);
      return;
    }
    this.#sample.add([], 0);
    this.#held.push(() => this.#sink.reject(line, reason));
  }

  doubt(doubt: Doubt, line: number): void {
    this.#sink.doubt(doubt, line);
  }

  finish(): void {
    this.#isWhole = this.#pieces === 1;
    if (this.#held && this.#pieces > 0) this.#choose();
    this.#table?.finish();
  }

  #choose(): void {
    const { options, encoding, format } = this.#source;
    const isMapped = Object.keys(options.map ?? {}).length > 0;
    const wantsPosts = !isMapped && (options.as ?? 'posts') === 'posts';
    this.#onPaths?.([...this.#sample.paths].sort());
    if (wantsPosts && (format || this.#sample.isKnown)) {
      const source = { ...this.#source, format: format ?? this.#sample.format };
      this.posts = new PostReader(source, this.#parser, this.#sink);
    } else {
      this.#parser.exact = true;
      this.#table = readObjects(options, this.#sink, { format: 'json', encoding });
    }
    const held = this.#held ?? [];
    this.#held = null;
    for (const pass of held) pass();
  }

  #pass(piece: Piece): void {
    if (this.#table) readRows(piece, this.#isWhole, this.#table);
    else this.posts?.take(piece);
  }
}
