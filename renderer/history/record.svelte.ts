import { onDestroy, untrack } from 'svelte';
import type { Recipe } from '../../core/contract/analysis.ts';
import type { Chip } from '../../core/contract/chips.ts';
import { engine } from '../engine/client.svelte.ts';
import { selection } from '../selection/selection.svelte.ts';
import { app } from '../state/app.svelte.ts';
import { SCREEN_OF } from '../state/handover.svelte.ts';

const SETTLE_MS = 2000;

/** The settings that are on their way into the history. */
export const recording = $state({ waiting: 0 });

/**
 * For a screen that computes live: keeps a run in the history once its settings have come to rest,
 * or when the user leaves the screen. `read` gives the recipe of the result in view, or `null` while
 * there is none. `chips` are the selection's unless given. Call it while a component starts.
 */
export function recordWhenSettled(read: () => (Recipe & { chips?: Chip[] }) | null): void {
  const wanted = $derived(JSON.stringify(read()));
  const asked = $derived(JSON.parse(wanted) as ReturnType<typeof read>);
  const path = untrack(() => app.workspace?.file.path);
  let home: string | undefined = $state();
  const isInView = $derived(app.screen === home);
  let unsent: ReturnType<typeof read> = null;
  let isHeld = $state(false);

  const send = () => {
    if (!unsent || app.workspace?.file.path !== path) return;
    const { chips, ...recipe } = unsent;
    unsent = null;
    recording.waiting++;
    void engine
      .request('history.record', { recipe, chips })
      // The screen shows any fault of the recipe, and the History screen one of the workspace.
      .catch(() => null)
      .finally(() => recording.waiting--);
  };

  $effect(() => {
    if (asked) home = SCREEN_OF[asked.analysis];
    unsent = asked && { chips: untrack(() => selection.chips), ...asked };
  });
  $effect(() => {
    // A screen out of view may follow the selection, but nobody has seen what it found.
    if (!asked || !isInView || isHeld) return;
    const timer = setTimeout(send, SETTLE_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (!isInView) return;
    // A teardown still sees the workspace from before, so it would not notice that another is open.
    return () => queueMicrotask(send);
  });

  // A slider that is held still has not come to rest.
  const listening = new AbortController();
  for (const name of ['pointerdown', 'pointerup', 'pointercancel', 'blur']) {
    const listen = () => (isHeld = name === 'pointerdown');
    addEventListener(name, listen, { signal: listening.signal });
  }
  onDestroy(() => listening.abort());
}
