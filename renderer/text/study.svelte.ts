import { FROM_LEXICON, sentimentSpec } from '../../core/contract/analyses/sentiment.ts';
import type { SentimentMethod, SentimentParams } from '../../core/contract/analyses/sentiment.ts';
import { topicsSpec } from '../../core/contract/analyses/topics.ts';
import type { TopicsParams } from '../../core/contract/analyses/topics.ts';
import type { Run } from '../../core/contract/requests.ts';
import { LiveRun } from '../models/live-run.svelte.ts';
import { restoreParams } from '../state/restore-params.ts';
import { savedState } from '../state/saved-state.ts';

export const TABS = [
  { value: 'mood', label: 'Mood' },
  { value: 'train', label: 'Train' },
  { value: 'label', label: 'Label' },
  { value: 'topics', label: 'Topics' },
] as const;

const COMPARED: SentimentMethod[] = ['default', 'hashing', 'counts'];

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
    const params = { method: 'lexicon', source: 'posts', label: FROM_LEXICON };
    void this.lexicon.start({ analysis: sentimentSpec.name, params });
  };

  readonly train = (next: Partial<SentimentParams> = {}) => {
    this.compared = [];
    return this.show(next);
  };

  /** Trains, and leaves any comparison standing. */
  show(next: Partial<SentimentParams>): Promise<Run | null> {
    this.change(next);
    this.prefersLexicon = false;
    return this.trained.start({ analysis: sentimentSpec.name, params: this.params });
  }

  readonly compare = async () => {
    const { params } = this;
    this.compared = [];
    for (const method of COMPARED) {
      const run = await this.trained.start({
        analysis: sentimentSpec.name,
        params: { ...params, method },
      });
      if (!run) return;
      this.compared = [...this.compared, run];
    }
    await this.show(params);
  };

  readonly findTopics = (next: Partial<TopicsParams> = {}) => {
    this.changeTopics(next);
    void this.topics.start({ analysis: topicsSpec.name, params: this.topicParams });
  };

  #save(): void {
    savedState.write('text', { params: this.params, topics: this.topicParams });
  }
}
