import type { Random } from '../ml/random.ts';
import { countCodePoints } from './code-points.ts';
import type { Part, Profile } from './model.ts';

/**
 * The expected log(1 + likes) of any post but a retweet. Counts enter as log(1 + count), flags as
 * 0 or 1. `length` is in code points of the full, decoded text; `media` counts every photo.
 */
export const LIKE_COEFFICIENTS = {
  intercept: -1.4,
  followers: 0.5,
  hashtags: 0.25,
  media: 0.45,
  links: -0.3,
  length: 0.2,
  reply: -0.4,
  verified: 0.3,
} as const;

/** The standard deviation of log(1 + likes) around its expected value. */
export const LIKE_NOISE = 0.95;

export function expectedLogLikes(author: Profile, parts: readonly Part[], reply: boolean): number {
  let hashtags = 0;
  let media = 0;
  let links = 0;
  let length = 0;
  for (const part of parts) {
    length += countCodePoints(part.text);
    if (part.kind === 'hashtag') hashtags++;
    else if (part.kind === 'link') links++;
    else if (part.kind === 'photos') media += part.count;
  }
  return (
    LIKE_COEFFICIENTS.intercept +
    LIKE_COEFFICIENTS.followers * Math.log1p(author.followers) +
    LIKE_COEFFICIENTS.hashtags * Math.log1p(hashtags) +
    LIKE_COEFFICIENTS.media * Math.log1p(media) +
    LIKE_COEFFICIENTS.links * Math.log1p(links) +
    LIKE_COEFFICIENTS.length * Math.log1p(length) +
    LIKE_COEFFICIENTS.reply * Number(reply) +
    LIKE_COEFFICIENTS.verified * Number(author.verified)
  );
}

/**
 * Whole likes whose log(1 + likes) has the mean `expected`, given a standard normal `luck`.
 * A floor at 0 or plain rounding would bias least squares. So the noise is clipped equally on both
 * sides, and the rounding is random, with odds that keep the mean on the log scale.
 */
export function drawLikes(random: Random, expected: number, luck: number): number {
  const mean = Math.max(0, expected);
  const logLikes = mean + Math.max(-mean, Math.min(mean, LIKE_NOISE * luck));
  const fewer = Math.floor(Math.expm1(logLikes));
  const low = Math.log1p(fewer);
  return random() < (logLikes - low) / (Math.log1p(fewer + 1) - low) ? fewer + 1 : fewer;
}
