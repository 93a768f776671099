/** In characters, about. */
const MOST_HELD = 1 << 20;

/** Spares the work for a value that comes again soon, as authors and retweeted texts do. */
export function remembering(work: (value: string) => string): (value: string) => string {
  const remembered = new Map<string, string>();
  let held = 0;
  return (value) => {
    let outcome = remembered.get(value);
    if (outcome === undefined) {
      if (held > MOST_HELD) {
        remembered.clear();
        held = 0;
      }
      outcome = work(value);
      remembered.set(value, outcome);
      held += 32 + value.length;
    }
    return outcome;
  };
}
