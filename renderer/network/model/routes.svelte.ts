import { hopsTo, shortestPaths } from '../../../core/graph/paths.ts';
import type { NetworkData } from './network-data.ts';

const MOST_LISTED = 50;

/** The paths and distances that the user asks for. They are of the whole graph, whatever is shown. */
export class Routes {
  from: number | null = $state(null);
  to: number | null = $state(null);
  followsDirection: boolean;
  landmarks: number[];
  readonly #data: NetworkData;

  constructor(data: NetworkData, saved: Record<string, unknown>) {
    const ids: unknown[] = Array.isArray(saved.landmarks) ? saved.landmarks : [];
    this.#data = data;
    this.followsDirection = $state(data.isDirected && saved.followsDirection !== false);
    this.landmarks = $state.raw(ids.flatMap((id) => data.nodeOf.get(String(id)) ?? []));
  }

  readonly paths = $derived.by(() => {
    if (this.from === null || this.to === null) return null;
    return shortestPaths(this.#data.graph, this.from, this.to, this.followsDirection, MOST_LISTED);
  });

  /** For each landmark, the hops to it from every node. -1 stands for no path. */
  readonly distances = $derived.by(() =>
    this.landmarks.map((landmark) => hopsTo(this.#data.graph, landmark, this.followsDirection)),
  );

  readonly nearest = $derived.by(() =>
    this.distances.reduce(
      (best, hops) =>
        best.map((a, node) => (a < 0 || (hops[node] >= 0 && hops[node] < a) ? hops[node] : a)),
      new Int32Array(this.#data.graph.order).fill(-1),
    ),
  );
}
