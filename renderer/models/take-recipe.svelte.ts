import { untrack } from 'svelte';
import type { Recipe } from '../../core/contract/analysis.ts';
import { handover } from '../state/handover.svelte.ts';

/** Takes up the earlier runs of these analyses that are handed over. Call it while a component starts. */
export function takeRecipes(analyses: string[], take: (recipe: Recipe) => void): void {
  $effect(() => {
    const { recipe } = handover;
    if (!recipe || !analyses.includes(recipe.analysis)) return;
    handover.recipe = null;
    untrack(() => take(recipe));
  });
}
