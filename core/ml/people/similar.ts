import { renumber } from '../../graph/groups.ts';
import { rowCount } from '../features/matrix.ts';
import type { Matrix, Tokens } from '../pipeline/frame.ts';
import { bucketOf } from '../text/murmur.ts';
import { termFrequencies } from '../text/term-frequencies.ts';
import type { Scored } from './best.ts';
import { denseSearch, nearestByScan } from './dense-search.ts';
import { lengthAt } from './dense.ts';
import type { Dense } from './dense.ts';
import { sparseIndex } from './sparse-index.ts';
import type { SparseIndex } from './sparse-index.ts';
import { sparseSearch } from './sparse-search.ts';
import { columnSizes, mapEntries, sharedColumns } from './sparse.ts';

export type Space =
  { method: 'tfidf'; index: SparseIndex; isHashed: boolean } | { method: 'word2vec'; units: Dense };

export interface SimilarModel {
  analysis: 'similar';
  top: number;
  /** Ids, in order as text. */
  users: string[];
  /** The ids of the posts that two or more users have, the rarest first. */
  posts: string[];
  /** Which users have which of `posts`. */
  postsOf: Matrix;
  space: Space;
}

/** `featureOf` has each term's column, or −1 for a term to pass over. */
export function countsOf(documents: Tokens, featureOf: Int32Array, width: number): Matrix {
  const plain = { binary: false, sublinear: false };
  return termFrequencies(documents, featureOf, width, plain, () => undefined);
}

export function tfidfSpace(documents: Tokens, buckets: number | null): Space {
  const features = Uint32Array.from(documents.terms, (term, at) =>
    buckets === null ? at : bucketOf(term, buckets),
  );
  const width = renumber(features);
  const counts = countsOf(documents, new Int32Array(features), width);
  const holders = columnSizes(counts);
  const weights = mapEntries(
    counts,
    (count, _, feature) => count * Math.log((rowCount(counts) + 1) / (holders[feature] + 1)),
  );
  return { method: 'tfidf', index: sparseIndex(weights), isHashed: buckets !== null };
}

/** A user's neighbours, nearest first. `forAll` spends time at the start to save it on each. */
export function neighbourFinder(
  { space, top, postsOf }: SimilarModel,
  forAll: boolean,
): (user: number) => Scored[] {
  if (space.method === 'word2vec') {
    const { units } = space;
    return forAll ? denseSearch(units, top) : (user) => nearestByScan(units, top, user);
  }
  // Two posts in one bucket give a positive cosine to users who share nothing.
  const allowed = (a: number, b: number) =>
    !space.isHashed || sharedColumns(postsOf, a, b).length > 0;
  return sparseSearch(space.index, top, allowed);
}

/** Why a user has no neighbours, to follow their name. `user` is −1 if they have no document. */
export function whyNoNeighbours({ space }: SimilarModel, user: number): string {
  if (user < 0)
    return 'has not retweeted or replied to anything in the collected posts, so there is nothing to compare.';
  if (space.method === 'word2vec') {
    return lengthAt(space.units, user) === 0
      ? 'has retweeted or replied only to posts that are rarer than minCount.'
      : 'is the only one with retweets or replies to compare.';
  }
  return space.index.lengths[user] === 0
    ? 'has retweeted or replied only to what every account has, which sets nobody apart.'
    : 'has no retweet or reply in common with another account.';
}

/** Rounding can carry a cosine just past 1. */
export function asCosine(score: number): number {
  return Math.min(Math.max(score, -1), 1);
}
