import { Damage } from '../containers/damage.ts';
import { CARRIAGE_RETURN, isBlank, isLineEnd, LINE_FEED } from './bytes.ts';

/** As far as any decision looks ahead, so that none depends on where a chunk ends. */
export const LOOKAHEAD = 512;

/** A place in a stream of bytes. It holds what lies ahead until that is passed. */
export class Cursor {
  ahead: Buffer = Buffer.alloc(0);
  line: number;
  /** The blanks that begin this line. */
  indent = 0;
  /** Whether this line has had nothing but blanks. */
  startsLine = true;
  /** Why the stream ended early, if it did. */
  damage: string | null = null;

  readonly #chunks: AsyncIterator<Buffer>;
  #ended = false;
  #store: Buffer = Buffer.alloc(0);
  #filled = 0;
  #afterReturn = false;

  constructor(chunks: AsyncIterable<Buffer>, line: number) {
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.line = line;
  }

  get isShort(): boolean {
    return this.ahead.length < LOOKAHEAD && !this.#ended;
  }

  /** Gives false if the stream ends first. */
  async fill(length = LOOKAHEAD): Promise<boolean> {
    while (this.ahead.length < length && !this.#ended) {
      try {
        const next = await this.#chunks.next();
        if (next.done) this.#ended = true;
        else this.#append(next.value);
      } catch (error) {
        if (!(error instanceof Damage)) throw error;
        this.damage = error.message;
        this.#ended = true;
      }
    }
    return this.ahead.length >= length;
  }

  /** A character for each byte. */
  preview(): string {
    return this.ahead.toString('latin1', 0, LOOKAHEAD);
  }

  pass(length: number): void {
    const { ahead } = this;
    for (let index = 0; index < length; index++) this.#count(ahead[index]);
    this.ahead = ahead.subarray(length);
  }

  /** For bytes known to hold no line end. */
  passInLine(length: number): void {
    this.startsLine = this.#afterReturn = false;
    this.ahead = this.ahead.subarray(length);
  }

  /** Stops before the first byte that fails the test. Gives false if there is none. */
  async passWhile(test: (byte: number) => boolean): Promise<boolean> {
    while (await this.fill(1)) {
      const { ahead } = this;
      let index = 0;
      while (index < ahead.length && test(ahead[index])) this.#count(ahead[index++]);
      this.ahead = ahead.subarray(index);
      if (index < ahead.length) return true;
    }
    return false;
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  #count(byte: number): void {
    if (isLineEnd(byte)) {
      if (byte !== LINE_FEED || !this.#afterReturn) this.line++;
      this.indent = 0;
      this.startsLine = true;
    } else if (this.startsLine) {
      if (isBlank(byte)) this.indent++;
      else this.startsLine = false;
    }
    this.#afterReturn = byte === CARRIAGE_RETURN;
  }

  #append(chunk: Buffer): void {
    const length = this.ahead.length + chunk.length;
    if (this.#filled + chunk.length > this.#store.length) {
      // Room to spare keeps the copying linear while one long record gathers.
      if (length * 1.5 > this.#store.length) this.#store = Buffer.allocUnsafe(length * 2);
      this.#filled = this.ahead.copy(this.#store);
    }
    this.#filled += chunk.copy(this.#store, this.#filled);
    this.ahead = this.#store.subarray(this.#filled - length, this.#filled);
  }
}
