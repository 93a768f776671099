import { SvelteMap } from 'svelte/reactivity';
import { app } from '../state/app.svelte.ts';
import { savedState } from '../state/saved-state.ts';

/** The one switch that every export goes by. Each workspace remembers it. */
class Pseudonyms {
  readonly #chosen = new SvelteMap<string | undefined, boolean>();

  get isOn(): boolean {
    const chosen = this.#chosen.get(app.workspace?.file.path);
    return chosen ?? savedState.read('export').pseudonymise === true;
  }

  set isOn(pseudonymise: boolean) {
    this.#chosen.set(app.workspace?.file.path, pseudonymise);
    savedState.write('export', { pseudonymise });
  }
}

export const pseudonyms = new Pseudonyms();
