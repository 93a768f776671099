import { onDestroy } from 'svelte';
import type { Recipe } from '../../core/contract/analysis.ts';
import { toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import type { LiveEvent } from '../../core/contract/progress.ts';
import type { Run } from '../../core/contract/requests.ts';
import { ALL_POSTS, presentScope, runUnder } from './scope.svelte.ts';
import type { Scope } from './scope.svelte.ts';

/** A run that starts when asked, and shows its work as it goes. Make one while a component starts. */
export class LiveRun {
  /** Of the latest start. */
  recipe: Recipe | null = $state.raw(null);
  scope: Scope = $state.raw(ALL_POSTS);
  run: Run | null = $state.raw(null);
  error: ErrorShape | null = $state.raw(null);
  events: LiveEvent[] = $state.raw([]);
  isRunning = $state(false);
  #controller: AbortController | undefined;

  constructor() {
    onDestroy(this.cancel);
  }

  /** Gives `null` if it fails, or another start overtakes it. */
  async start(recipe: Recipe, scope = presentScope()): Promise<Run | null> {
    this.cancel();
    const controller = (this.#controller = new AbortController());
    const isNewest = () => controller === this.#controller;
    this.recipe = recipe;
    this.scope = scope;
    this.run = this.error = null;
    this.events = [];
    this.isRunning = true;
    try {
      const run = await runUnder(scope, recipe, controller.signal, (events) => {
        if (isNewest()) this.events = this.events.concat(events);
      });
      if (isNewest()) this.run = run;
    } catch (error) {
      if (isNewest()) this.error = toErrorShape(error);
    }
    if (!isNewest()) return null;
    this.isRunning = false;
    return this.run;
  }

  /** Whether the latest start was with these parameters. */
  isOf(params: object): boolean {
    return JSON.stringify(params) === JSON.stringify(this.recipe?.params);
  }

  readonly cancel = () => {
    this.#controller?.abort();
  };

  /** Under the selection as it now is. */
  readonly retry = () => {
    if (this.recipe) void this.start(this.recipe);
  };
}
