import { topicTotals } from './infer.ts';
import type { Topics } from './infer.ts';

export interface RankedWord {
  word: number;
  /** Its chance in the topic. */
  weight: number;
  /** Whether no other topic uses it more. */
  isOwn: boolean;
}

/** The λ that Sievert and Shirley (2014) found to make topics easiest to recognise. */
const RELEVANCE = 0.6;

/**
 * Each topic's words by relevance, λ·log p(w|t) + (1 − λ)·log(p(w|t) / p(w)), so that a word common
 * to all topics leads none. A word that the topic has hardly used is left out, unless all are such.
 */
export function rankWords(topics: Topics, most: number): RankedWord[][] {
  const { k, lambda } = topics;
  const totals = topicTotals(topics);
  const overall = new Float64Array(lambda.length / k);
  lambda.forEach((count, at) => (overall[Math.floor(at / k)] += count));
  const words = new Uint32Array(overall.length).map((_, word) => word);
  return Array.from(totals, (total, topic) => {
    const countOf = (word: number) => lambda[word * k + topic];
    const scores = overall.map((all, word) => countOf(word) / all ** (1 - RELEVANCE));
    const used = words.filter((word) => countOf(word) >= 0.5);
    const best = (used.length > 0 ? used : words).sort((a, b) => scores[b] - scores[a] || a - b);
    return Array.from(best.subarray(0, most), (word) => ({
      word,
      weight: countOf(word) / total,
      isOwn: lambda.subarray(word * k, word * k + k).every((count) => count <= countOf(word)),
    }));
  });
}
