import { untrack } from 'svelte';
import type { AnalysisSpec } from '../../core/contract/analysis.ts';
import type { Params } from '../../core/contract/parameters.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';
import { LiveRun } from './live-run.svelte.ts';
import { FollowedScope } from './scope.svelte.ts';

/** A run that, once wanted, follows its saved parameters and the selection. Make one while a component starts. */
export class StandingRun<P extends Params> {
  readonly spec: AnalysisSpec<P>;
  readonly live = new LiveRun();
  readonly scope: FollowedScope;
  params: P;
  isWanted = $state(false);
  readonly #key: string;

  /** It keeps up with the selection while `follows` holds. `fixed` overrides the user's parameters. */
  constructor(spec: AnalysisSpec<P>, key: string, follows: () => boolean, fixed: Partial<P> = {}) {
    this.spec = spec;
    this.#key = key;
    this.params = $state.raw(restoreParams(spec, savedState.read(key).params));
    this.scope = new FollowedScope(() => follows() || !this.isWanted, spec.name);
    $effect(() => {
      const scope = this.scope.current;
      const recipe = { analysis: spec.name, params: { ...this.params, ...fixed } };
      if (this.isWanted) untrack(() => void this.live.start(recipe, scope));
    });
  }

  readonly want = () => {
    this.isWanted = true;
  };

  /** Runs an earlier recipe again, under the present selection. */
  takeUp(params: Params): void {
    this.change(restoreParams(this.spec, params));
    this.scope.catchUp();
    this.want();
  }

  readonly change = (next: Partial<P>) => {
    this.params = { ...this.params, ...next };
    savedState.write(this.#key, { params: this.params });
  };
}
