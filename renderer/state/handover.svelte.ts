import type { NetworkParams } from '../../core/contract/analyses/network.ts';
import type { Recipe } from '../../core/contract/analysis.ts';
import type { ScreenName } from '../../core/contract/host.ts';
import { app } from './app.svelte.ts';
import { details } from './details.svelte.ts';

export const SCREEN_OF: Record<string, ScreenName | undefined> = {
  overview: 'explore',
  likes: 'likes',
  network: 'network',
  sentiment: 'text',
  topics: 'text',
  similar: 'people',
  recommend: 'people',
  coordination: 'people',
  patterns: 'patterns',
  pipeline: 'pipelines',
  score: 'pipelines',
};

/** What one screen asks another to show. That screen takes it, and sets it back to `null`. */
class Handover {
  account: string | null = $state(null);
  network: Partial<NetworkParams> | null = $state.raw(null);
  /** An earlier run, for its screen to take up and run. The selection has been set already. */
  recipe: Recipe | null = $state.raw(null);

  showRecipe(recipe: Recipe): void {
    this.recipe = recipe;
    app.show(SCREEN_OF[recipe.analysis] ?? 'history');
  }

  showAccount(id: string): void {
    this.account = id;
    details.close();
    app.show('people');
  }

  showNetwork(params: Partial<NetworkParams>): void {
    this.network = params;
    app.show('network');
  }
}

export const handover = new Handover();
