import { untrack } from 'svelte';

/** Follows a value once it has stopped changing, for work too costly to do during a drag. */
export function settled<T>(read: () => T, pauseMs: number): { readonly current: T } {
  let current = $state.raw(untrack(read));
  $effect(() => {
    const next = read();
    const timer = setTimeout(() => (current = next), pauseMs);
    return () => {
      clearTimeout(timer);
    };
  });
  return {
    get current() {
      return current;
    },
  };
}
