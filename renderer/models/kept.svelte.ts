import { nameOnPosts } from '../../core/contract/kept.ts';
import type { Opened } from '../../core/contract/requests.ts';
import { selection } from '../selection/selection.svelte.ts';
import { app } from '../state/app.svelte.ts';

/** Grows whenever a column is kept, replaced or dropped. */
export const keptChanges = $state({ count: 0 });

/** A chip on a column that has gone would fail every screen, so it goes too. */
export function takeInKept(opened: Opened): void {
  const left = opened.workspace.kept.map(nameOnPosts);
  const gone = app.workspace?.kept.map(nameOnPosts).filter((name) => !left.includes(name)) ?? [];
  selection.set(selection.chips.filter((chip) => !('field' in chip && gone.includes(chip.field))));
  app.update(opened);
  keptChanges.count++;
}
