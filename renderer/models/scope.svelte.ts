import { untrack } from 'svelte';
import type { Recipe } from '../../core/contract/analysis.ts';
import { conditionOf, describeChips } from '../../core/contract/chips.ts';
import type { Chip } from '../../core/contract/chips.ts';
import type { LiveEvent } from '../../core/contract/progress.ts';
import type { Run } from '../../core/contract/requests.ts';
import { engine } from '../engine/client.svelte.ts';
import { selection } from '../selection/selection.svelte.ts';

/** The selection as it was when a result was asked for. */
export interface Scope {
  chips: Chip[];
  where: string | null;
  label: string;
}

export function scopeOf(chips: Chip[]): Scope {
  const where = conditionOf(chips);
  return {
    chips,
    where,
    label: where === selection.where ? selection.label : describeChips(chips),
  };
}

export const presentScope = () => scopeOf(selection.chips);

export const ALL_POSTS: Scope = { chips: [], where: null, label: describeChips([]) };

/** `SelectionNote` says these, of the selection as it now is. */
const SAID_BY_THE_NOTE = ['selection-ignored', 'selection-unused'];

export async function runUnder(
  { chips, where }: Scope,
  recipe: Recipe,
  signal?: AbortSignal,
  onevents?: (events: LiveEvent[]) => void,
): Promise<Run> {
  const body = { recipe: { ...recipe, where }, chips };
  const run = await engine.request('analysis.run', body, signal, onevents);
  return { ...run, warnings: run.warnings.filter(({ code }) => !SAID_BY_THE_NOTE.includes(code)) };
}

/**
 * The selection that a result goes by. It keeps up with the present one while `follows` holds, as
 * when a quick result is in view, and otherwise waits. Make one while a component starts.
 */
export class FollowedScope {
  current: Scope;
  readonly #own: string | undefined;

  /** A group that was chosen in a result of the analysis `own` does not narrow that result unasked. */
  constructor(follows: () => boolean, own?: string) {
    this.#own = own;
    this.current = $state.raw(untrack(() => scopeOf(this.#followed([]))));
    $effect(() => {
      if (follows()) this.#take(this.#followed(untrack(() => this.current.chips)));
    });
  }

  readonly catchUp = () => {
    this.#take(selection.chips);
  };

  #followed(before: Chip[]): Chip[] {
    const admitted = before.map((chip) => conditionOf([chip]));
    return selection.chips.filter(
      (chip) =>
        chip.is !== 'members' ||
        chip.family.split(' ')[0] !== this.#own ||
        admitted.includes(conditionOf([chip])),
    );
  }

  #take(chips: Chip[]): void {
    untrack(() => {
      if (conditionOf(chips) !== this.current.where) this.current = scopeOf(chips);
    });
  }
}
