import { untrack } from 'svelte';
import { recommendSpec } from '../../../core/contract/analyses/recommend.ts';
import type { RecommendParams } from '../../../core/contract/analyses/recommend.ts';
import { similarSpec } from '../../../core/contract/analyses/similar.ts';
import type { SimilarParams } from '../../../core/contract/analyses/similar.ts';
import type { Recipe } from '../../../core/contract/analysis.ts';
import { DEFAULT_SEED } from '../../../core/contract/parameters.ts';
import { engine } from '../../engine/client.svelte.ts';
import type { Scope } from '../../models/scope.svelte.ts';
import { StandingRun } from '../../models/standing-run.svelte.ts';
import { selection } from '../../selection/selection.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import { savedState } from '../../state/saved-state.ts';

/** Up to this many posts, the models are fitted without being asked for. */
const MOST_POSTS_AT_ONCE = 30_000;

/** The account in view, and the models that speak of it. Make one while a component starts. */
export class Accounts {
  id: string | null = $state(null);
  /** Whether the workspace has turned out to have no account at all. */
  hasNone = $state(false);
  readonly tfidf: StandingRun<SimilarParams>;
  readonly word2vec: StandingRun<SimilarParams>;
  readonly recommend: StandingRun<RecommendParams>;
  /** The account that was last picked at random. */
  #picked: string | null = null;

  constructor(posts: number, isInView: () => boolean) {
    const isQuick = posts <= MOST_POSTS_AT_ONCE;
    const follows = () => isQuick && isInView();
    const similar = (method: SimilarParams['method']) =>
      new StandingRun(similarSpec, `people:${method}`, follows, { method, lists: false });
    this.tfidf = similar('tfidf');
    this.word2vec = similar('word2vec');
    this.recommend = new StandingRun(recommendSpec, 'people:recommend', follows, { lists: false });
    for (const model of this.#models) model.isWanted = isQuick;
    const { id } = savedState.read('people');
    if (typeof id === 'string') this.id = id;
    else void this.pickAtRandom(DEFAULT_SEED);
    $effect(() => savedState.write('people', { id: this.id }));
    // An account that nobody chose gives way to one of the selection.
    $effect(() => {
      if (this.#runOfSelection === undefined) return;
      untrack(() => this.id === this.#picked && void this.pickAtRandom(DEFAULT_SEED));
    });
  }

  get #runOfSelection(): string | undefined {
    const { run, scope } = this.tfidf.live;
    return scope.where === null ? undefined : run?.id;
  }

  get #models() {
    return [this.tfidf, this.word2vec, this.recommend];
  }

  /** What a model was fitted under, and by preference one that is behind the selection. */
  get scope(): Scope {
    const scopes = this.#models.map(({ scope }) => scope.current);
    return scopes.find(({ where }) => where !== selection.where) ?? scopes[0];
  }

  readonly catchUp = () => {
    for (const { scope } of this.#models) scope.catchUp();
  };

  takeUp({ analysis, params: { user, ...params } }: Recipe): void {
    const similar = params.method === 'word2vec' ? this.word2vec : this.tfidf;
    (analysis === recommendSpec.name ? this.recommend : similar).takeUp(params);
    if (typeof user !== 'string') return;
    engine.request('people.search', { text: user }).then(
      (found) => (this.id = found.at(0)?.id ?? this.id),
      (error: unknown) => notices.fail(error),
    );
  }

  /** An account that the user chooses meanwhile stands. */
  async pickAtRandom(seed = Math.floor(Math.random() * 2 ** 32)): Promise<void> {
    const before = this.id;
    try {
      const person = await engine.request('people.random', { seed, run: this.#runOfSelection });
      this.hasNone = person === null;
      if (this.id === before) this.id = this.#picked = person?.id ?? null;
    } catch (error) {
      notices.fail(error);
    }
  }
}
