import { graphFromPairs } from '../../graph/graph.ts';

/** Gathers pairs of ids, with their weights, in columns. */
export class Pairs {
  readonly #numberOf = new Map<string, number>();
  #sources = new Uint32Array(1024);
  #targets = new Uint32Array(1024);
  #weights = new Float64Array(1024);
  #size = 0;

  add(source: string, target: string, weight = 1): void {
    if (this.#size === this.#sources.length) {
      this.#sources = copy(this.#sources, new Uint32Array(2 * this.#size));
      this.#targets = copy(this.#targets, new Uint32Array(2 * this.#size));
      this.#weights = copy(this.#weights, new Float64Array(2 * this.#size));
    }
    this.#sources[this.#size] = this.#number(source);
    this.#targets[this.#size] = this.#number(target);
    this.#weights[this.#size++] = weight;
  }

  /** Nodes are numbered in the order of their ids, so the order of the files changes nothing. */
  finish() {
    const ids = [...this.#numberOf.keys()].sort();
    const nodeOf = new Uint32Array(ids.length);
    ids.forEach((id, node) => (nodeOf[this.#number(id)] = node));
    const [sources, targets] = [this.#sources, this.#targets].map((ends) =>
      ends.subarray(0, this.#size).map((number) => nodeOf[number]),
    );
    const graph = graphFromPairs(ids.length, sources, targets, this.#weights);
    return { ids, graph, sources, targets };
  }

  #number(id: string): number {
    const known = this.#numberOf.get(id);
    if (known !== undefined) return known;
    this.#numberOf.set(id, this.#numberOf.size);
    return this.#numberOf.size - 1;
  }
}

function copy<Room extends Uint32Array | Float64Array>(
  values: ArrayLike<number>,
  room: Room,
): Room {
  room.set(values);
  return room;
}
