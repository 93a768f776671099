import type { Warning } from '../../contract/result.ts';
import { countOf, formatCount, formatPercent } from '../../contract/words.ts';
import type { Corpus } from './corpus.ts';

export type TopicMetrics = {
  /** Different texts, and how many of them the topics were learnt from. */
  documents: number;
  trainRows: number;
  testRows: number;
  posts: number;
  /** The posts that have a topic. */
  assigned: number;
  vocabulary: number;
  topics: number;
  coherence: number;
  perplexity: number | null;
  baselinePerplexity: number | null;
};

const FEW_TEXTS_FOR_A_TOPIC = 15;
const MANY_UNASSIGNED = 0.1;

export function topicWarnings(metrics: TopicMetrics, { drawn }: Corpus): Warning[] {
  const { documents, trainRows, topics, posts, assigned, perplexity, baselinePerplexity } = metrics;
  const warnings: Warning[] = [];
  if (drawn < documents) {
    warnings.push({
      code: 'sampled',
      message:
        `The topics were learnt from a sample of ${formatCount(drawn)} of the ` +
        `${formatCount(documents)} different texts, and then applied to them all.`,
    });
  }
  if (trainRows < FEW_TEXTS_FOR_A_TOPIC * topics) {
    const k = Math.max(2, Math.floor(trainRows / FEW_TEXTS_FOR_A_TOPIC));
    warnings.push({
      code: 'few-texts',
      message:
        `${topics} topics rest on only ${countOf(trainRows, 'different text')}, so they may ` +
        'be chance.',
      ...(k < topics && { fix: { label: `Find ${k} topics`, params: { k } } }),
    });
  }
  if (posts - assigned > MANY_UNASSIGNED * posts) {
    warnings.push({
      code: 'unassigned',
      message:
        `${formatPercent(1 - assigned / posts)} of the posts have none of the topics’ words, ` +
        'and so have no topic.',
    });
  }
  if (perplexity !== null && baselinePerplexity !== null && perplexity >= baselinePerplexity) {
    warnings.push({
      code: 'worse-than-baseline',
      message:
        'On texts held out, these topics predict words no better than a single topic does, ' +
        'so read them with caution.',
    });
  }
  return warnings;
}
