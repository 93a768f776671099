import { entitiesIn } from '../../contract/text-entities.ts';
import { countCharacters, countWords } from '../text/counts.ts';
import { lexiconScore } from '../text/lexicon.ts';
import { decode, encode } from './data.ts';
import { predict } from './fit.ts';
import type { LikesFit } from './fit.ts';
import type { LikesProblem } from './problem.ts';

/** Twitter rewrote every link to a t.co address of this length. */
const SHORT_LINK = 'x'.repeat(23);

/** The features that follow from a text alone, each worked out when asked for. */
export function draftFeatures(draft: string): Map<string, () => number> {
  const { hashtags, mentions, links } = entitiesIn(draft);
  const posted = links.reduce((text, link) => text.replaceAll(link, SHORT_LINK), draft.trim());
  return new Map([
    ['length', () => countCharacters(posted)],
    ['words', () => countWords(draft)],
    ['hashtags', () => hashtags.length],
    ['mentions', () => mentions.length],
    ['links', () => links.length],
    ['sentiment', () => lexiconScore(draft)],
  ]);
}

function quantile(values: Float64Array, share: number): number {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  return sorted.at(Math.floor(share * sorted.length)) ?? NaN;
}

/** The median of one of the problem's features over its example rows. */
export function typicalValue({ data, positions }: LikesProblem, feature: number): number {
  return quantile(data.examples.features[positions[feature]], 0.5);
}

/** A predicted count, and the range that the middle 80% of the examples' errors put around it. */
export function scoreDraft({ problem, descent }: LikesFit, rawValue: (feature: number) => number) {
  const { examples, target } = problem.data;
  const errors = examples.target.map((actual, row) => {
    const value = (at: number) => examples.features[problem.positions[at]][row];
    return encode(actual, target) - predict(problem, descent.theta, value);
  });
  const fitted = predict(problem, descent.theta, rawValue);
  const asCount = (error: number) => Math.max(0, decode(fitted + error, target));
  return {
    count: asCount(0),
    low: asCount(quantile(errors, 0.1)),
    high: asCount(quantile(errors, 0.9)),
    examples: errors.length,
  };
}
