import type { PipelineContext, PipelineModel } from '../../ml/pipeline/fit.ts';
import { classifyTexts } from '../../ml/sentiment/classify.ts';
import type { Verdicts } from '../../ml/sentiment/classify.ts';
import { originalText } from '../../ml/sentiment/clean.ts';
import { lexiconScore } from '../../ml/text/lexicon.ts';
import { postsToScore } from '../../store/queries/sentiment-rows.ts';
import type { Selection } from '../../store/selection.ts';
import { during } from '../pipeline/context.ts';
import { largestCommunities } from './communities.ts';

/** A retweet, or any other copy, shares one text and one verdict with its original. */
export interface ScoredPosts {
  ids: string[];
  times: (string | null)[];
  /** Each post's place among `texts`. */
  textOf: number[];
  /** The posts that have each hashtag, and those of each community. */
  byHashtag: Map<string, number[]>;
  byCommunity: { name: string; posts: number[] }[];
  texts: string[];
  verdicts: Verdicts;
  lexicon: Float64Array;
}

export function scorePosts(
  data: Selection,
  model: PipelineModel,
  seed: number,
  context: PipelineContext,
): ScoredPosts {
  const posts = readPosts(data, seed, during(context, 0, 0.3));
  const verdicts = classifyTexts(model, posts.texts, during(context, 0.3, 0.9));
  const lexicon = Float64Array.from(posts.texts, (text, at) => {
    if (at % 8192 === 0)
      context.progress('Scoring the texts', 0.9 + (0.1 * at) / posts.texts.length);
    return lexiconScore(text);
  });
  return { ...posts, verdicts, lexicon };
}

function readPosts(data: Selection, seed: number, context: PipelineContext) {
  const { names, ofAccount } = largestCommunities(data, seed, during(context, 0, 0.7).progress);
  const ids: string[] = [];
  const times: (string | null)[] = [];
  const textOf: number[] = [];
  const places = new Map<string, number>();
  const byHashtag = new Map<string, number[]>();
  const byCommunity = names.map((name) => ({ name, posts: [] as number[] }));
  for (const [id, written, time, author, hashtags] of postsToScore(data)) {
    const post = ids.push(id) - 1;
    if (post % 16_384 === 0) context.progress('Reading the posts', 0.7);
    times.push(time);
    const text = originalText(written);
    const place = places.get(text) ?? places.size;
    if (place === places.size) places.set(text, place);
    textOf.push(place);
    const community = ofAccount.get(author ?? '');
    if (community !== undefined) byCommunity[community].posts.push(post);
    for (const tag of hashtags === null ? [] : (JSON.parse(hashtags) as string[])) {
      if (byHashtag.get(tag)?.push(post) === undefined) byHashtag.set(tag, [post]);
    }
  }
  return { ids, times, textOf, byHashtag, byCommunity, texts: [...places.keys()] };
}
