import { untrack } from 'svelte';
import type { AnalysisSpec } from '../../core/contract/analysis.ts';
import type { Params } from '../../core/contract/parameters.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';
import { LiveRun } from './live-run.svelte.ts';

/** A run that, once wanted, follows its saved parameters. Make one while a component starts. */
export class StandingRun<P extends Params> {
  readonly spec: AnalysisSpec<P>;
  readonly live = new LiveRun();
  params: P;
  isWanted = $state(false);
  readonly #key: string;

  /** `fixed` overrides the user's parameters in the run. */
  constructor(spec: AnalysisSpec<P>, key: string, fixed: Partial<P> = {}) {
    this.spec = spec;
    this.#key = key;
    this.params = $state.raw(restoreParams(spec, savedState.read(key).params));
    $effect(() => {
      const recipe = { analysis: spec.name, params: { ...this.params, ...fixed } };
      if (this.isWanted) untrack(() => void this.live.start(recipe));
    });
  }

  readonly want = () => {
    this.isWanted = true;
  };

  readonly change = (next: Partial<P>) => {
    this.params = { ...this.params, ...next };
    savedState.write(this.#key, { params: this.params });
  };
}
