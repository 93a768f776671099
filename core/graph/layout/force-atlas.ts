import type { Graph } from '../graph.ts';
import { Repulsion } from './repulsion.ts';
import type { Bodies } from './repulsion.ts';

export interface ForceSettings {
  repulsion: number;
  /** Pulls each node to the origin, in proportion to its mass and its distance. */
  gravity: number;
  /** How many times wider than tall gravity makes the whole. */
  aspect: number;
}

/** Adds to the forces on each node. */
export type ExtraForce = (forceX: Float64Array, forceY: Float64Array) => void;

/** A node's mass is its degree plus one. */
export function massesOf({ order, sources, targets }: Graph): Float64Array {
  const mass = new Float64Array(order).fill(1);
  for (let edge = 0; edge < sources.length; edge++) {
    mass[sources[edge]]++;
    mass[targets[edge]]++;
  }
  return mass;
}

/** ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian, 2014). It moves `bodies` in place. */
export class ForceAtlas {
  readonly #graph: Graph;
  readonly #bodies: Bodies;
  readonly #settings: ForceSettings;
  readonly #repulsion: Repulsion;
  #force: [Float64Array, Float64Array];
  #previous: [Float64Array, Float64Array];
  readonly #swinging: Float64Array;
  readonly #extra: ExtraForce | undefined;
  #speed = 1;
  #efficiency = 1;

  constructor(graph: Graph, bodies: Bodies, settings: ForceSettings, extra?: ExtraForce) {
    const column = () => new Float64Array(graph.order);
    this.#extra = extra;
    this.#graph = graph;
    this.#bodies = bodies;
    this.#settings = settings;
    this.#repulsion = new Repulsion(bodies);
    this.#force = [column(), column()];
    this.#previous = [column(), column()];
    this.#swinging = column();
  }

  /** `heat`, up to 1, scales every move. */
  step(heat = 1): void {
    [this.#force, this.#previous] = [this.#previous, this.#force];
    this.#sumForces();
    this.#adaptSpeed();
    const { x, y } = this.#bodies;
    const [forceX, forceY] = this.#force;
    for (let node = 0; node < x.length; node++) {
      const pace = (heat * this.#speed) / (1 + Math.sqrt(this.#speed * this.#swinging[node]));
      x[node] += pace * forceX[node];
      y[node] += pace * forceY[node];
    }
  }

  #sumForces(): void {
    const { sources, targets, weights } = this.#graph;
    const { x, y, mass } = this.#bodies;
    const { repulsion, gravity, aspect } = this.#settings;
    const [forceX, forceY] = this.#force;
    this.#repulsion.apply(repulsion, forceX, forceY);
    for (let node = 0; node < x.length; node++) {
      forceX[node] -= (gravity / aspect) * mass[node] * x[node];
      forceY[node] -= gravity * mass[node] * y[node];
    }
    this.#extra?.(forceX, forceY);
    for (let edge = 0; edge < sources.length; edge++) {
      const source = sources[edge];
      const target = targets[edge];
      const pullX = weights[edge] * (x[target] - x[source]);
      const pullY = weights[edge] * (y[target] - y[source]);
      forceX[source] += pullX;
      forceY[source] += pullY;
      forceX[target] -= pullX;
      forceY[target] -= pullY;
    }
  }

  /** Speeds up while the forces hold their direction (traction), and slows when they swing. */
  #adaptSpeed(): void {
    const { mass } = this.#bodies;
    const [forceX, forceY] = this.#force;
    const [beforeX, beforeY] = this.#previous;
    let swinging = 0;
    let traction = 0;
    for (let node = 0; node < mass.length; node++) {
      const turn = (forceX[node] - beforeX[node]) ** 2 + (forceY[node] - beforeY[node]) ** 2;
      const hold = (forceX[node] + beforeX[node]) ** 2 + (forceY[node] + beforeY[node]) ** 2;
      this.#swinging[node] = mass[node] * Math.sqrt(turn);
      swinging += this.#swinging[node];
      traction += (mass[node] * Math.sqrt(hold)) / 2;
    }
    if (swinging === 0 || traction === 0) return;

    const usual = 0.05 * Math.sqrt(mass.length);
    const tolerance = Math.max(
      Math.sqrt(usual),
      Math.min(10, (usual * traction) / mass.length ** 2),
    );
    const change = swinging > tolerance * traction ? 0.7 : 1.3;
    this.#efficiency = Math.max(0.05, Math.min(1, this.#efficiency * change));
    this.#speed = Math.min(1.5 * this.#speed, (tolerance * this.#efficiency * traction) / swinging);
  }
}
