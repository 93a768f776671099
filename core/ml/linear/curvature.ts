import { dot } from './moments.ts';

/** As in Spark. */
export const CORRECTIONS = 10;

interface Pair {
  s: Float64Array;
  y: Float64Array;
  sy: number;
}

/** L-BFGS's estimate of the inverse Hessian, from the last steps s and changes of gradient y. */
export class Curvature {
  #pairs: Pair[] = [];
  #spare: Pair | undefined;

  get isEmpty(): boolean {
    return this.#pairs.length === 0;
  }

  forget(): void {
    this.#pairs = [];
  }

  record(from: Float64Array, to: Float64Array, before: Float64Array, after: Float64Array): void {
    const size = from.length;
    const pair = this.#spare ?? { s: new Float64Array(size), y: new Float64Array(size), sy: 0 };
    const { s, y } = pair;
    for (let at = 0; at < size; at++) {
      s[at] = to[at] - from[at];
      y[at] = after[at] - before[at];
    }
    pair.sy = dot(s, y);
    this.#spare = pair;
    if (!(pair.sy > 0)) return;
    this.#spare = this.#pairs.unshift(pair) > CORRECTIONS ? this.#pairs.pop() : undefined;
  }

  /** Writes −H·gradient, by the two-loop recursion (Nocedal and Wright, algorithm 7.4). */
  descent(gradient: Float64Array, direction: Float64Array): void {
    const pairs = this.#pairs;
    direction.set(gradient);
    const alphas = pairs.map(({ s, y, sy }) => {
      const alpha = dot(s, direction) / sy;
      addScaled(direction, -alpha, y);
      return alpha;
    });
    const scale = this.isEmpty ? 1 : pairs[0].sy / dot(pairs[0].y, pairs[0].y);
    for (let at = 0; at < direction.length; at++) direction[at] *= -scale;
    for (let age = pairs.length - 1; age >= 0; age--) {
      const { s, y, sy } = pairs[age];
      addScaled(direction, -alphas[age] - dot(y, direction) / sy, s);
    }
  }
}

function addScaled(into: Float64Array, factor: number, added: Float64Array): void {
  for (let at = 0; at < into.length; at++) into[at] += factor * added[at];
}
