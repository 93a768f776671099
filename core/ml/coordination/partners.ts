import { Shares } from './acts.ts';
import type { Acts, Windows } from './acts.ts';

/**
 * Finds one account's partners at a time, so that only the answer is ever held.
 *
 * A partner shares at least `minRepeats` things, and so at least one outside any `minRepeats` − 1
 * of them. So the account's most crowded things are never searched: they are only looked up for
 * those met elsewhere. This is prefix filtering (Chaudhuri, Ganti and Kaushik, 2006), and exact.
 */
export class PartnerSearch {
  readonly shares: Shares;
  /** A measure of the work done so far. */
  steps = 0;
  private readonly acts: Acts;
  private readonly windows: Windows;
  private readonly minRepeats: number;
  /** For each account met: on how many things, and its latest meeting, counted from 1. */
  private readonly counts: Uint32Array;
  private readonly latest: Uint32Array;
  /** For each meeting: the searcher's share, and the same account's meeting before it. */
  private readonly metOn: Uint32Array;
  private readonly before: Uint32Array;
  private meetings = 0;
  private met: number[] = [];

  constructor(acts: Acts, windows: Windows, minRepeats: number) {
    this.acts = acts;
    this.windows = windows;
    this.minRepeats = minRepeats;
    this.shares = new Shares(acts);
    this.counts = new Uint32Array(acts.accountCount);
    this.latest = new Uint32Array(acts.accountCount);
    this.metOn = new Uint32Array(acts.things.length + 1);
    this.before = new Uint32Array(acts.things.length + 1);
  }

  /** The partners with a higher number than the account's own, in no order. */
  partnersOf(account: number): number[] {
    for (const other of this.met) this.counts[other] = this.latest[other] = 0;
    this.met = [];
    this.meetings = 0;
    const { offsets } = this.shares;
    if (offsets[account + 1] - offsets[account] < this.minRepeats) return [];
    const crowds: { share: number; size: number }[] = [];
    for (let share = offsets[account]; share < offsets[account + 1]; share++) {
      const size = this.crowdAround(share);
      if (size > 0) crowds.push({ share, size });
    }
    crowds.sort((a, b) => b.size - a.size);
    const unsearched = crowds.splice(0, this.minRepeats - 1).map(({ share }) => share);
    for (const { share } of crowds) this.search(account, share);
    return this.met.filter((other) => this.confirm(other, unsearched));
  }

  /** The shares of the last account searched on which it met this partner, ascending. */
  sharesWith(partner: number): number[] {
    const shares: number[] = [];
    for (let at = this.latest[partner]; at !== 0; at = this.before[at]) shares.push(this.metOn[at]);
    return shares.sort((a, b) => a - b);
  }

  /** How many acts of other accounts lie in the share's windows. */
  private crowdAround(share: number): number {
    const { bounds, acts } = this.shares;
    const { starts, ends } = this.windows;
    let size = bounds[share] - bounds[share + 1];
    for (let at = bounds[share], end = 0; at < bounds[share + 1]; end = ends[acts[at++]]) {
      size += ends[acts[at]] - Math.max(end, starts[acts[at]]);
    }
    return size;
  }

  private search(account: number, share: number): void {
    const { bounds, acts, offsets } = this.shares;
    const { starts, ends } = this.windows;
    const { accounts } = this.acts;
    for (let at = bounds[share], act = 0; at < bounds[share + 1]; at++) {
      act = Math.max(act, starts[acts[at]]);
      this.steps += ends[acts[at]] - act;
      for (; act < ends[acts[at]]; act++) {
        const other = accounts[act];
        if (other <= account || offsets[other + 1] - offsets[other] < this.minRepeats) continue;
        if (this.latest[other] === 0) this.met.push(other);
        else if (this.metOn[this.latest[other]] === share) continue;
        this.meet(other, share);
      }
    }
  }

  private confirm(other: number, unsearched: number[]): boolean {
    const { shares, counts, minRepeats } = this;
    const { times } = this.acts;
    for (let left = unsearched.length; left > 0 && counts[other] + left >= minRepeats; left--) {
      const share = unsearched[left - 1];
      const theirs = shares.find(other, shares.things[share]);
      if (theirs === -1) continue;
      const [a, b] = shares.closest(share, theirs);
      if (Math.abs(times[a] - times[b]) <= this.windows.seconds) this.meet(other, share);
    }
    return counts[other] >= minRepeats;
  }

  private meet(other: number, share: number): void {
    this.metOn[++this.meetings] = share;
    this.before[this.meetings] = this.latest[other];
    this.latest[other] = this.meetings;
    this.counts[other]++;
  }
}
