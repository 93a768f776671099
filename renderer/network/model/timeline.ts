export const STEPS = 120;

export type Period = [from: number, to: number];

/** The span of a graph's acts, cut into equal steps. */
export interface Timeline {
  counts: Uint32Array;
  /** The time at which a step begins. The last mark, `STEPS`, is the end. */
  timeAt: (mark: number) => number;
  markAt: (time: number) => number;
}

/** `null` unless the known times span something. */
export function timelineOf(times: Float64Array): Timeline | null {
  let [first, last] = [Infinity, -Infinity];
  for (const time of times) {
    if (time < first) first = time;
    if (time > last) last = time;
  }
  if (!(last > first)) return null;
  const place = (time: number) => (STEPS * (time - first)) / (last - first);
  const counts = new Uint32Array(STEPS);
  for (const time of times) counts[Math.min(STEPS - 1, Math.floor(place(time)))]++;
  return {
    counts,
    timeAt: (mark) => first + ((last - first) * mark) / STEPS,
    markAt: (time) => Math.max(0, Math.min(STEPS, Math.round(place(time)))),
  };
}

/** `null` for the whole span, which also holds the acts whose time is unknown. */
export function periodOf({ timeAt }: Timeline, a: number, b: number): Period | null {
  const [from, to] = [Math.min(a, b), Math.max(a, b)];
  return from === 0 && to === STEPS ? null : [timeAt(from), timeAt(to)];
}
