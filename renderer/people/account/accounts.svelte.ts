import { recommendSpec } from '../../../core/contract/analyses/recommend.ts';
import { similarSpec } from '../../../core/contract/analyses/similar.ts';
import { DEFAULT_SEED } from '../../../core/contract/parameters.ts';
import { engine } from '../../engine/client.svelte.ts';
import { StandingRun } from '../../models/standing-run.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import { savedState } from '../../state/saved-state.ts';

/** Up to this many posts, the models are fitted without being asked for. */
const MOST_POSTS_AT_ONCE = 30_000;

/** The account in view, and the models that speak of it. Make one while a component starts. */
export class Accounts {
  id: string | null = $state(null);
  /** Whether the workspace has turned out to have no account at all. */
  hasNone = $state(false);
  readonly tfidf = new StandingRun(similarSpec, 'people:tfidf', { method: 'tfidf', lists: false });
  readonly word2vec = new StandingRun(similarSpec, 'people:word2vec', {
    method: 'word2vec',
    lists: false,
  });
  readonly recommend = new StandingRun(recommendSpec, 'people:recommend', { lists: false });

  constructor(posts: number) {
    for (const model of [this.tfidf, this.word2vec, this.recommend])
      model.isWanted = posts <= MOST_POSTS_AT_ONCE;
    const { id } = savedState.read('people');
    if (typeof id === 'string') this.id = id;
    else void this.pickAtRandom(DEFAULT_SEED);
    $effect(() => savedState.write('people', { id: this.id }));
  }

  /** An account that the user chooses meanwhile stands. */
  async pickAtRandom(seed = Math.floor(Math.random() * 2 ** 32)): Promise<void> {
    const before = this.id;
    try {
      const person = await engine.request('people.random', { seed });
      this.hasNone = person === null;
      if (this.id === before) this.id = person?.id ?? null;
    } catch (error) {
      notices.fail(error);
    }
  }
}
