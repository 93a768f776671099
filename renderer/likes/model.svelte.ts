import { untrack } from 'svelte';
import { likesSpec } from '../../core/contract/analyses/likes.ts';
import type { LikesParams } from '../../core/contract/analyses/likes.ts';
import { toErrorShape } from '../../core/contract/errors.ts';
import type { ErrorShape } from '../../core/contract/errors.ts';
import { dataWarnings } from '../../core/ml/likes/data-warnings.ts';
import { DATA_PARAMS } from '../../core/ml/likes/data.ts';
import type { DataParams, PreparedLikes } from '../../core/ml/likes/data.ts';
import { descentWarnings } from '../../core/ml/likes/descent-warnings.ts';
import { fitLikes } from '../../core/ml/likes/fit.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { poseProblem } from '../../core/ml/likes/problem.ts';
import type { LikesProblem } from '../../core/ml/likes/problem.ts';
import { engine } from '../engine/client.svelte.ts';
import { Query } from '../engine/query.svelte.ts';
import { keptChanges } from '../models/kept.svelte.ts';
import { FollowedScope } from '../models/scope.svelte.ts';
import { takeRecipes } from '../models/take-recipe.svelte.ts';
import { app } from '../state/app.svelte.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';

export const MOST_PINS = 4;

export function dataKey(params: DataParams): string {
  return JSON.stringify(DATA_PARAMS.map((name) => params[name]));
}

/** Whether the summary of the rows can serve these parameters. */
export function serves({ data }: PreparedLikes, params: LikesParams): boolean {
  const has = (name: string) => data.features.some((feature) => feature.name === name);
  return dataKey(data.params) === dataKey(params) && (params.features ?? []).every(has);
}

export function prepareLikes(params: LikesParams, where: string | null, signal: AbortSignal) {
  const recipe = { analysis: likesSpec.name, params, where };
  return engine.request('analysis.prepare', { recipe }, signal) as Promise<PreparedLikes>;
}

/**
 * The engine boils the rows down to their moments once. Everything that a slider or a tick changes
 * is then worked out here, by the same code that the command line runs.
 */
export class LikesModel {
  params: LikesParams = $state.raw(restoreParams(likesSpec, savedState.read('likes').params));
  pins: LikesParams[] = $state.raw(restorePins());
  /** A large collection is not read until the user asks. */
  isStarted = $state(false);
  isComparing = $state(false);
  readonly scope: FollowedScope;
  #rereads = $state(0);
  #kept = $state(keptChanges.count);
  /** What the rows were last asked to be summarised for. */
  readonly #asked = $derived.by(() => ({
    reread: this.#rereads,
    kept: this.#kept,
    where: this.scope.current.where,
    params: untrack(() => this.params),
  }));

  readonly prepared: Query<PreparedLikes>;

  readonly #ready = $derived.by(() => {
    const { value } = this.prepared;
    return value && serves(value, this.params) ? value.data : null;
  });
  readonly #features = $derived(this.params.features);
  readonly #posed: { problem?: LikesProblem; error?: ErrorShape } = $derived.by(() => {
    try {
      return this.#ready ? { problem: poseProblem(this.#ready, this.#features) } : {};
    } catch (error) {
      return { error: toErrorShape(error) };
    }
  });
  #lastFit: LikesFit | null = null;

  readonly error = $derived.by(() => this.prepared.error ?? this.#posed.error ?? null);
  /** The fit before stays while the rows are read again, so that the screen does not blink. */
  readonly fit: LikesFit | null = $derived.by(() => {
    const { problem } = this.#posed;
    if (problem) this.#lastFit = fitLikes(problem, this.params);
    else if (this.error) this.#lastFit = null;
    return this.#lastFit;
  });
  readonly #problem = $derived(this.fit?.problem);
  readonly #dataWarnings = $derived(this.#problem ? dataWarnings(this.#problem) : []);
  readonly warnings = $derived(
    this.fit ? [...descentWarnings(this.fit), ...this.#dataWarnings] : [],
  );

  constructor(isQuick: boolean) {
    this.isStarted = isQuick;
    this.scope = new FollowedScope(() => !this.isStarted || (isQuick && app.screen === 'likes'));
    this.prepared = new Query((signal) =>
      this.isStarted ? prepareLikes(this.#asked.params, this.#asked.where, signal) : null,
    );
    // A newly kept column becomes a feature to tick.
    $effect(() => {
      if (app.screen === 'likes') this.#kept = keptChanges.count;
    });
    takeRecipes([likesSpec.name], ({ params }) => {
      this.set(restoreParams(likesSpec, params));
      this.scope.catchUp();
      this.isStarted = true;
    });
    $effect(() => {
      savedState.write('likes', { params: this.params, pins: this.pins });
    });
  }

  readonly set = (changes: Partial<LikesParams>): void => {
    const params = { ...this.params, ...changes };
    const { value, loading } = this.prepared;
    const asked = this.#asked.params;
    const isComing =
      loading && dataKey(asked) === dataKey(params) && asked.features === params.features;
    const isHere = !loading && value !== null && serves(value, params);
    this.params = params;
    if (!isComing && !isHere) this.#rereads++;
  };

  /** The parameters with every automatic choice made. */
  get used(): LikesParams {
    if (!this.fit) return this.params;
    const { settings, problem } = this.fit;
    return { ...this.params, ...settings, features: problem.features.map(({ name }) => name) };
  }

  get isPinned(): boolean {
    return this.pins.some((pin) => JSON.stringify(pin) === JSON.stringify(this.used));
  }

  pin(): void {
    if (!this.isPinned) this.pins = [...this.pins, this.used].slice(-MOST_PINS);
  }

  unpin(pin: LikesParams): void {
    this.pins = this.pins.filter((other) => other !== pin);
  }
}

function restorePins(): LikesParams[] {
  const { pins } = savedState.read('likes');
  if (!Array.isArray(pins)) return [];
  return pins.slice(0, MOST_PINS).map((pin) => restoreParams(likesSpec, pin));
}
