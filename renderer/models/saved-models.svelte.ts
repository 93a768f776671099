import { engine } from '../engine/client.svelte.ts';
import { Query } from '../engine/query.svelte.ts';

let changes = $state(0);

export function modelsChanged(): void {
  changes++;
}

/** The workspace's saved models, kept up to date whichever screen changes them. */
export function savedModels() {
  return new Query((signal) => (changes >= 0 ? engine.request('model.list', {}, signal) : null));
}
