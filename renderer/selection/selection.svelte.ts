import { chipsSchema, conditionOf, describeChips, testOf } from '../../core/contract/chips.ts';
import type { Chip } from '../../core/contract/chips.ts';
import { asRecord, savedState } from '../state/saved-state.ts';
import { Undoable } from '../state/undoable.svelte.ts';

export interface SavedSelection {
  name: string;
  chips: Chip[];
}

/** The one selection of posts that every screen goes by. */
class Selection {
  saved: SavedSelection[] = $state.raw([]);
  #steps = $state.raw(new Undoable<{ chips: Chip[] }>({ chips: [] }));

  readonly chips = $derived(this.#steps.current.chips);
  /** The condition for a recipe, or `null` while all posts are selected. */
  readonly where = $derived(conditionOf(this.chips));
  /** The name that it was saved under, if it was. */
  readonly name = $derived(this.saved.find(({ chips }) => conditionOf(chips) === this.where)?.name);
  readonly label = $derived(this.name ?? describeChips(this.chips));

  get canUndo(): boolean {
    return this.#steps.canUndo;
  }

  get canRedo(): boolean {
    return this.#steps.canRedo;
  }

  /** Takes up what the workspace that has just opened had saved. */
  restore(): void {
    const { chips, saved } = savedState.read('selection');
    this.#steps = new Undoable({ chips: chipsSchema.safeParse(chips).data ?? [] });
    this.saved = (Array.isArray(saved) ? saved : []).map(asRecord).flatMap((entry) => {
      const valid = chipsSchema.safeParse(entry.chips).data;
      return valid && typeof entry.name === 'string' ? { name: entry.name, chips: valid } : [];
    });
  }

  has(chip: Chip): boolean {
    return this.chips.some((other) => isSame(other, chip) && !other.not === !chip.not);
  }

  add(chip: Chip): void {
    if (!this.has(chip)) this.set([...this.#without(chip), chip]);
  }

  remove(chip: Chip): void {
    this.set(this.#without(chip));
  }

  toggle(chip: Chip): void {
    if (this.has(chip)) this.remove(chip);
    else this.add(chip);
  }

  set(chips: Chip[]): void {
    this.#steps.set({ chips });
    this.#keep();
  }

  undo(): void {
    this.#steps.undo();
    this.#keep();
  }

  redo(): void {
    this.#steps.redo();
    this.#keep();
  }

  /** Replaces any of that name. */
  save(name: string): void {
    this.saved = [{ name, chips: this.chips }, ...this.saved.filter((one) => one.name !== name)];
    this.#keep();
  }

  forget(name: string): void {
    this.saved = this.saved.filter((one) => one.name !== name);
    this.#keep();
  }

  #without(chip: Chip): Chip[] {
    return this.chips.filter((other) => !isSame(other, chip));
  }

  #keep(): void {
    savedState.write('selection', { chips: this.chips, saved: this.saved });
  }
}

function isSame(one: Chip, other: Chip): boolean {
  return testOf(one) === testOf(other);
}

export const selection = new Selection();
