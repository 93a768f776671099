export interface Scored {
  place: number;
  score: number;
}

/** For a sort by falling score, in which scores that differ only by rounding are equal. */
export function compareScores(a: number, b: number): number {
  return Math.abs(a - b) <= rounding(a) ? 0 : b - a;
}

/** The highest scores seen, highest first, and of equal scores the lowest place first. */
export class Best {
  readonly found: Scored[] = [];
  /** No score below this can get in. */
  floor: number;
  private readonly size: number;

  constructor(size: number, floor = -Infinity) {
    this.floor = floor;
    this.size = size;
  }

  wants(place: number, score: number): boolean {
    if (score < this.floor) return false;
    return this.found.length < this.size || precedes(place, score, this.found[this.size - 1]);
  }

  /** Takes what it `wants`. Equal scores are given one value, so that a list never rises. */
  add(place: number, score: number): void {
    const { found, size } = this;
    const equal = found.find((other) => compareScores(score, other.score) === 0);
    let at = Math.min(found.length, size - 1);
    for (; at > 0 && precedes(place, score, found[at - 1]); at--) found[at] = found[at - 1];
    found[at] = { place, score: equal?.score ?? score };
    if (found.length < size) return;
    const last = found[size - 1].score;
    this.floor = Math.max(this.floor, last - 2 * rounding(last));
  }
}

/** The most that rounding moves a score. One near 0 may be what is left of larger terms. */
function rounding(score: number): number {
  return 1e-12 * Math.max(Math.abs(score), 0.01);
}

function precedes(place: number, score: number, other: Scored): boolean {
  return (compareScores(score, other.score) || place - other.place) < 0;
}
