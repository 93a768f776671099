import { groupBy, numbered } from '../../graph/graph.ts';

/** An act is one account sharing one thing. They are in order of thing, and then of time. */
export interface Acts {
  things: Uint32Array;
  accounts: Uint32Array;
  /** In seconds. */
  times: Float64Array;
  accountCount: number;
}

/** The acts on the same thing within the window of act i are `starts[i] … ends[i]`. */
export interface Windows {
  seconds: number;
  starts: Uint32Array;
  ends: Uint32Array;
}

export function windowsOf({ things, times }: Acts, seconds: number): Windows {
  const [starts, ends] = [new Uint32Array(things.length), new Uint32Array(things.length)];
  for (let act = 0, start = 0, end = 0; act < things.length; act++) {
    while (things[start] !== things[act] || times[act] - times[start] > seconds) start++;
    while (end < things.length && things[end] === things[act] && times[end] - times[act] <= seconds)
      end++;
    starts[act] = start;
    ends[act] = end;
  }
  return { seconds, starts, ends };
}

/** A share is all the acts of one account on one thing. */
export class Shares {
  /** Account a has the shares `offsets[a] … offsets[a + 1]`, in order of thing. */
  readonly offsets: Uint32Array;
  readonly things: Uint32Array;
  /** Share s is the acts `acts[bounds[s] … bounds[s + 1]]`, in order of time. */
  readonly bounds: Uint32Array;
  readonly acts: Uint32Array;
  private readonly times: Float64Array;

  constructor({ things, accounts, times, accountCount }: Acts) {
    const { offsets, neighbours } = groupBy(accountCount, accounts, numbered(things.length));
    this.times = times;
    this.acts = neighbours;
    this.offsets = new Uint32Array(accountCount + 1);
    this.things = new Uint32Array(things.length);
    this.bounds = new Uint32Array(things.length + 1);
    let size = 0;
    for (let account = 0; account < accountCount; account++) {
      for (let at = offsets[account]; at < offsets[account + 1]; at++) {
        const thing = things[neighbours[at]];
        if (at === offsets[account] || thing !== this.things[size - 1]) this.things[size++] = thing;
        this.bounds[size] = at + 1;
      }
      this.offsets[account + 1] = size;
    }
  }

  /** The account's share of this thing, or −1. */
  find(account: number, thing: number): number {
    let [low, high] = [this.offsets[account], this.offsets[account + 1]];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.things[middle] === thing) return middle;
      if (this.things[middle] < thing) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  /** The act of each share that are the least time apart. Of equals, the earliest are taken. */
  closest(one: number, other: number): [number, number] {
    const { bounds, acts, times } = this;
    if (bounds[one + 1] - bounds[one] > bounds[other + 1] - bounds[other]) {
      const [second, first] = this.closest(other, one);
      return [first, second];
    }
    let best: [number, number] = [acts[bounds[one]], acts[bounds[other]]];
    const gapOf = ([a, b]: number[]) => Math.abs(times[a] - times[b]);
    for (let at = bounds[one]; at < bounds[one + 1]; at++) {
      let [low, high] = [bounds[other], bounds[other + 1] - 1];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (times[acts[middle]] < times[acts[at]]) low = middle + 1;
        else high = middle;
      }
      for (let near = Math.max(bounds[other], low - 1); near <= low; near++) {
        if (gapOf([acts[at], acts[near]]) < gapOf(best)) best = [acts[at], acts[near]];
      }
    }
    return best;
  }
}
