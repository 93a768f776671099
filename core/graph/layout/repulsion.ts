/**
 * Barnes and Hut's approximation of ForceAtlas2's repulsion, mᵢ·mⱼ / distance. The tree is a k-d
 * tree stored in the order of a depth-first walk, and it is walked once for each leaf, not once for
 * each node: all the nodes of a leaf share one list of far cells.
 */

const LEAF_SIZE = 12;
/** A cell is far when its radius and the leaf's together are below this share of their distance. */
const OPENING = 0.9;
/** Added to each squared distance, so that nodes on one spot feel a finite force. */
const SOFTENING = 0.01;
/** A cell is x, y, mass and radius. */
const CELL = 4;

export interface Bodies {
  x: Float64Array;
  y: Float64Array;
  mass: Float64Array;
}

export class Repulsion {
  readonly #bodies: Bodies;
  /** Kept between steps: it is nearly sorted already. */
  readonly #order: Uint32Array;
  readonly #cells: Float64Array;
  readonly #first: Uint32Array;
  readonly #end: Uint32Array;
  /** The cell after all of this one's descendants. */
  readonly #skip: Uint32Array;
  /** The x, y and mass of all that acts on one leaf. */
  readonly #acting: Float64Array;
  #count = 0;

  constructor(bodies: Bodies) {
    const order = bodies.x.length;
    const most = Math.ceil((4 * order) / LEAF_SIZE) + 1;
    this.#bodies = bodies;
    this.#order = new Uint32Array(order).map((_, node) => node);
    this.#cells = new Float64Array(CELL * most);
    this.#first = new Uint32Array(most);
    this.#end = new Uint32Array(most);
    this.#skip = new Uint32Array(most);
    this.#acting = new Float64Array(3 * order);
  }

  /** Writes each node's repulsion, times `strength`, over `forceX` and `forceY`. */
  apply(strength: number, forceX: Float64Array, forceY: Float64Array): void {
    const { x, y, mass } = this.#bodies;
    const acting = this.#acting;
    this.#count = 0;
    this.#build(0, x.length);
    for (let leaf = 0; leaf < this.#count; leaf++) {
      if (this.#skip[leaf] !== leaf + 1) continue;
      const length = this.#gather(leaf);
      for (let at = this.#first[leaf]; at < this.#end[leaf]; at++) {
        const node = this.#order[at];
        const nodeX = x[node];
        const nodeY = y[node];
        let sumX = 0;
        let sumY = 0;
        for (let other = 0; other < length; other += 3) {
          const dx = nodeX - acting[other];
          const dy = nodeY - acting[other + 1];
          const push = acting[other + 2] / (dx * dx + dy * dy + SOFTENING);
          sumX += dx * push;
          sumY += dy * push;
        }
        forceX[node] = strength * mass[node] * sumX;
        forceY[node] = strength * mass[node] * sumY;
      }
    }
  }

  #gather(leaf: number): number {
    const { x, y, mass } = this.#bodies;
    const cells = this.#cells;
    const acting = this.#acting;
    const skip = this.#skip;
    let length = 0;
    for (let cell = 0; cell < this.#count;) {
      const at = CELL * cell;
      const dx = cells[at] - cells[CELL * leaf];
      const dy = cells[at + 1] - cells[CELL * leaf + 1];
      const reach = (cells[at + 3] + cells[CELL * leaf + 3]) / OPENING;
      if (reach * reach < dx * dx + dy * dy) {
        acting[length++] = cells[at];
        acting[length++] = cells[at + 1];
        acting[length++] = cells[at + 2];
        cell = skip[cell];
        continue;
      }
      if (skip[cell] === cell + 1) {
        for (let member = this.#first[cell]; member < this.#end[cell]; member++) {
          const node = this.#order[member];
          acting[length++] = x[node];
          acting[length++] = y[node];
          acting[length++] = mass[node];
        }
      }
      cell++;
    }
    return length;
  }

  #build(first: number, end: number): void {
    const { x, y, mass } = this.#bodies;
    const cell = this.#count++;
    let total = 0;
    let sumX = 0;
    let sumY = 0;
    let left = Infinity;
    let right = -Infinity;
    let bottom = Infinity;
    let top = -Infinity;
    for (let at = first; at < end; at++) {
      const node = this.#order[at];
      total += mass[node];
      sumX += mass[node] * x[node];
      sumY += mass[node] * y[node];
      if (x[node] < left) left = x[node];
      if (x[node] > right) right = x[node];
      if (y[node] < bottom) bottom = y[node];
      if (y[node] > top) top = y[node];
    }
    const centreX = sumX / total;
    const centreY = sumY / total;
    const wide = Math.max(centreX - left, right - centreX);
    const tall = Math.max(centreY - bottom, top - centreY);
    this.#cells[CELL * cell] = centreX;
    this.#cells[CELL * cell + 1] = centreY;
    this.#cells[CELL * cell + 2] = total;
    this.#cells[CELL * cell + 3] = Math.sqrt(wide * wide + tall * tall);
    this.#first[cell] = first;
    this.#end[cell] = end;
    if (end - first > LEAF_SIZE) {
      const middle = (first + end) >>> 1;
      partitionAt(this.#order, right - left > top - bottom ? x : y, first, end - 1, middle);
      this.#build(first, middle);
      this.#build(middle, end);
    }
    this.#skip[cell] = this.#count;
  }
}

/** Hoare's selection: afterwards no key before `middle` is larger than any from there on. */
function partitionAt(
  order: Uint32Array,
  keys: Float64Array,
  low: number,
  high: number,
  middle: number,
): void {
  while (low < high) {
    const pivot = keys[order[middle]];
    let up = low;
    let down = high;
    while (up <= down) {
      while (keys[order[up]] < pivot) up++;
      while (keys[order[down]] > pivot) down--;
      if (up > down) break;
      const moved = order[up];
      order[up++] = order[down];
      order[down--] = moved;
    }
    if (down < middle) low = up;
    if (middle < up) high = down;
  }
}
