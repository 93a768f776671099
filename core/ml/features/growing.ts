type Numbers = Uint32Array | Float32Array | Float64Array;

const FIRST_CHUNK = 256;
const LARGEST_CHUNK = 2 ** 20;

/** A typed array of unknown length. It grows by chunks, so that each number is copied only once. */
export class Growing<Values extends Numbers> {
  length = 0;
  private readonly Type: new (length: number) => Values;
  private readonly full: Values[] = [];
  private chunk: Values;
  private used = 0;

  constructor(Type: new (length: number) => Values) {
    this.Type = Type;
    this.chunk = new Type(FIRST_CHUNK);
  }

  push(value: number): void {
    if (this.used === this.chunk.length) {
      this.full.push(this.chunk);
      this.chunk = new this.Type(Math.min(this.length, LARGEST_CHUNK));
      this.used = 0;
    }
    this.chunk[this.used++] = value;
    this.length++;
  }

  finish(): Values {
    const values = new this.Type(this.length);
    let at = 0;
    for (const chunk of this.full) {
      values.set(chunk, at);
      at += chunk.length;
    }
    values.set(this.chunk.subarray(0, this.used), at);
    return values;
  }
}
