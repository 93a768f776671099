import { untrack } from 'svelte';
import { FROM_LEXICON, sentimentSpec } from '../../core/contract/analyses/sentiment.ts';
import type { SentimentMethod, SentimentParams } from '../../core/contract/analyses/sentiment.ts';
import { topicsSpec } from '../../core/contract/analyses/topics.ts';
import type { TopicsParams } from '../../core/contract/analyses/topics.ts';
import type { Recipe } from '../../core/contract/analysis.ts';
import type { Params } from '../../core/contract/parameters.ts';
import type { Run } from '../../core/contract/requests.ts';
import { LiveRun } from '../models/live-run.svelte.ts';
import { FollowedScope, presentScope } from '../models/scope.svelte.ts';
import { takeRecipes } from '../models/take-recipe.svelte.ts';
import { selection } from '../selection/selection.svelte.ts';
import { app } from '../state/app.svelte.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';

export const TABS = [
  { value: 'mood', label: 'Mood' },
  { value: 'train', label: 'Train' },
  { value: 'label', label: 'Label' },
  { value: 'topics', label: 'Topics' },
] as const;

const COMPARED: SentimentMethod[] = ['default', 'hashing', 'counts'];

const BY_LEXICON: Recipe = {
  analysis: sentimentSpec.name,
  params: { method: 'lexicon', source: 'posts', label: FROM_LEXICON },
};

/** Whether these parameters, as a run used them, ask for no more than Mood shows by itself. */
function isByLexicon(params: Params): boolean {
  const [given, usual] = [params, BY_LEXICON.params].map((some) =>
    JSON.stringify({
      ...restoreParams(sentimentSpec, some),
      text: some.text ?? 'text',
      label: some.label ?? FROM_LEXICON,
    }),
  );
  return given === usual;
}

/** What the Text screen's four views share. Make one while a component starts. */
export class TextStudy {
  tab: (typeof TABS)[number]['value'] = $state('mood');
  params: SentimentParams = $state.raw(
    restoreParams(sentimentSpec, savedState.read('text').params),
  );
  topicParams: TopicsParams = $state.raw(restoreParams(topicsSpec, savedState.read('text').topics));
  readonly lexicon = new LiveRun();
  readonly trained = new LiveRun();
  readonly topics = new LiveRun();
  /** Each method on the same rows, in the order in which they finish. */
  compared: Run[] = $state.raw([]);
  prefersLexicon = $state(false);

  /** Whether the lexicon has been asked to read the posts. */
  #readsMood = $state(false);
  readonly #moodScope: FollowedScope;

  /** If `isQuick`, the lexicon reads the posts unasked, and keeps up with the selection. */
  constructor(isQuick: boolean) {
    const isInView = () => app.screen === 'text' && this.scorer === this.lexicon;
    this.#readsMood = isQuick;
    this.#moodScope = new FollowedScope(
      () => !this.#readsMood || (isQuick && this.tab === 'mood' && isInView()),
      sentimentSpec.name,
    );
    $effect(() => {
      const scope = this.#moodScope.current;
      if (this.#readsMood) untrack(() => void this.lexicon.start(BY_LEXICON, scope));
    });
    takeRecipes([sentimentSpec.name, topicsSpec.name], (recipe) => this.#takeUp(recipe));
  }

  /** The run whose scores the mood and the labelling go by. */
  get scorer(): LiveRun {
    return this.canScore && !this.prefersLexicon ? this.trained : this.lexicon;
  }

  get canScore(): boolean {
    return this.trained.isRunning || Boolean(this.trained.run?.metrics.scored);
  }

  readonly change = (next: Partial<SentimentParams>) => {
    this.params = { ...this.params, ...next };
    this.#save();
  };

  readonly changeTopics = (next: Partial<TopicsParams>) => {
    this.topicParams = { ...this.topicParams, ...next };
    this.#save();
  };

  readonly readMood = () => {
    this.#readsMood = true;
  };

  /** Scores the posts again, under the present selection. */
  readonly rescore = () => {
    if (this.scorer === this.trained) this.trained.retry();
    else if (this.#moodScope.current.where === selection.where) this.lexicon.retry();
    else this.#moodScope.catchUp();
  };

  readonly train = (next: Partial<SentimentParams> = {}) => {
    this.compared = [];
    return this.show(next);
  };

  /** Trains, and leaves any comparison standing. */
  show(next: Partial<SentimentParams>, scope = presentScope()): Promise<Run | null> {
    this.change(next);
    this.prefersLexicon = false;
    return this.trained.start({ analysis: sentimentSpec.name, params: this.params }, scope);
  }

  readonly compare = async () => {
    const { params } = this;
    const scope = presentScope();
    this.compared = [];
    for (const method of COMPARED) {
      const run = await this.trained.start(
        {
          analysis: sentimentSpec.name,
          params: { ...params, method },
        },
        scope,
      );
      if (!run) return;
      this.compared = [...this.compared, run];
    }
    await this.show(params, scope);
  };

  readonly findTopics = (next: Partial<TopicsParams> = {}) => {
    this.changeTopics(next);
    void this.topics.start({ analysis: topicsSpec.name, params: this.topicParams });
  };

  #takeUp({ analysis, params }: Recipe): void {
    if (analysis === topicsSpec.name) {
      this.tab = 'topics';
      this.findTopics(restoreParams(topicsSpec, params));
    } else if (isByLexicon(params)) {
      this.tab = 'mood';
      this.prefersLexicon = this.#readsMood = true;
      this.#moodScope.catchUp();
    } else {
      this.tab = 'train';
      void this.train(restoreParams(sentimentSpec, params));
    }
  }

  #save(): void {
    savedState.write('text', { params: this.params, topics: this.topicParams });
  }
}
