import type { Random } from '../ml/random.ts';
import { degrees } from './degrees.ts';
import { groupBy, numbered } from './graph.ts';
import type { Adjacency, Graph } from './graph.ts';
import { shuffle } from './shuffle.ts';

/** Counted in steps and not in seconds, so that every machine takes the same sample. */
const MOST_WORK = 2.4e8;
/** Reaching a node takes about as long as looking along this many edges. */
const NODE_WORK = 12;
const FEWEST_SEARCHES = 32;
/** Only ratios of path counts matter, and a large grid's would overflow if counted from 1. */
const ONE_PATH = 2 ** -980;
const WORK_BETWEEN_REPORTS = 1e7;

interface Options {
  mostWork?: number;
  onProgress?: (share: number) => void;
}

export interface Betweenness {
  /** The share of shortest paths through each node, averaged over the ordered pairs of others. */
  values: Float64Array;
  /** The nodes whose paths may pass others, and how many were searched from: all, if exact. */
  starts: number;
  searched: number;
}

/**
 * Betweenness along edge direction, ignoring weights (Brandes, 2001). Searches start from the nodes
 * in a random order. If the work runs out, those done are scaled up (Brandes and Pich, 2007).
 */
export function betweenness(
  graph: Graph,
  random: Random,
  { mostWork = MOST_WORK, onProgress }: Options = {},
): Betweenness {
  const { order } = graph;
  const { outward, leaves } = pruned(graph);
  const leadsOut = (node: number) => outward.offsets[node + 1] > outward.offsets[node];
  const starts = shuffle(numbered(order).filter(leadsOut), random);
  const search = new Search(outward, leaves);
  let searched = 0;
  for (let work = 0, reported = 0; searched < starts.length;) {
    work += search.from(starts[searched++]);
    const spent = Math.min(work / mostWork, searched / FEWEST_SEARCHES);
    // Past half way, the exact answer is worth the rest.
    if (spent >= 1 && 2 * searched < starts.length) break;
    if (work - reported < WORK_BETWEEN_REPORTS) continue;
    reported = work;
    onProgress?.(Math.max(searched / starts.length, Math.min(spent, 1) / 2));
  }
  const values = search.totals;
  if (searched > 0 && order > 2) {
    const scale = starts.length / searched / ((order - 1) * (order - 2));
    for (let node = 0; node < order; node++) values[node] *= scale;
  }
  return { values, starts: starts.length, searched };
}

/** A leaf, with one edge in and none out, need only be counted at the node that leads to it. */
function pruned(graph: Graph) {
  const { order, sources, targets } = graph;
  const { inDegree, outDegree } = degrees(graph);
  const leaves = new Uint32Array(order);
  const [from, to] = [new Uint32Array(sources.length), new Uint32Array(sources.length)];
  let size = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    if (inDegree[targets[edge]] === 1 && outDegree[targets[edge]] === 0) {
      leaves[sources[edge]]++;
    } else {
      from[size] = sources[edge];
      to[size++] = targets[edge];
    }
  }
  return { outward: groupBy(order, from.subarray(0, size), to), leaves };
}

/** What is known of a node is held at its place in the queue, which keeps memory access near. */
class Search {
  readonly totals: Float64Array;
  readonly #outward: Adjacency;
  readonly #leaves: Uint32Array;
  /** 0 until a node is reached: places count from 1. */
  readonly #placeOf: Int32Array;
  readonly #queue: Int32Array;
  readonly #paths: Float64Array;
  /** (1 + δ) / σ, the dependency that each path to a node hands back. */
  readonly #credit: Float64Array;
  /** The places one hop further on, for each place in turn, and where those of each end. */
  readonly #onward: Int32Array;
  readonly #onwardEnd: Int32Array;

  constructor(outward: Adjacency, leaves: Uint32Array) {
    const places = outward.offsets.length;
    this.totals = new Float64Array(places - 1);
    this.#outward = outward;
    this.#leaves = leaves;
    this.#placeOf = new Int32Array(places);
    this.#queue = new Int32Array(places);
    this.#paths = new Float64Array(places);
    this.#credit = new Float64Array(places);
    this.#onward = new Int32Array(outward.neighbours.length);
    this.#onwardEnd = new Int32Array(places);
  }

  /** Adds the dependencies of one start to the totals, and gives the work that it took. */
  from(start: number): number {
    const { offsets, neighbours } = this.#outward;
    const [placeOf, queue, paths] = [this.#placeOf, this.#queue, this.#paths];
    const [onward, onwardEnd] = [this.#onward, this.#onwardEnd];
    queue[1] = start;
    placeOf[start] = 1;
    paths[1] = ONE_PATH;
    let tail = 2;
    let looks = 0;
    for (let head = 1, levelEnd = 2, links = 0; head < tail; head++) {
      if (head === levelEnd) levelEnd = tail;
      const first = offsets[queue[head]];
      const end = offsets[queue[head] + 1];
      for (let at = first; at < end; at++) {
        let place = placeOf[neighbours[at]];
        if (place === 0) {
          place = placeOf[neighbours[at]] = tail++;
          queue[place] = neighbours[at];
          paths[place] = 0;
        }
        if (place < levelEnd) continue;
        paths[place] += paths[head];
        onward[links++] = place;
      }
      onwardEnd[head] = links;
      looks += end - first;
    }
    this.#handBack(tail);
    placeOf[start] = 0;
    return looks + NODE_WORK * tail;
  }

  #handBack(tail: number): void {
    const [placeOf, queue, paths] = [this.#placeOf, this.#queue, this.#paths];
    const [onward, onwardEnd, credit] = [this.#onward, this.#onwardEnd, this.#credit];
    const [leaves, totals] = [this.#leaves, this.totals];
    for (let place = tail - 1; place > 1; place--) {
      let sum = 0;
      for (let at = onwardEnd[place - 1]; at < onwardEnd[place]; at++) sum += credit[onward[at]];
      const node = queue[place];
      const dependency = paths[place] * sum + leaves[node];
      credit[place] = (1 + dependency) / paths[place];
      totals[node] += dependency;
      placeOf[node] = 0;
    }
  }
}
