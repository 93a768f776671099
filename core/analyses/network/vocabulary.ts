import type { Groups } from '../../graph/groups.ts';
import { mixBits } from '../../ml/random.ts';
import type { NodeText } from '../../store/queries/network-nodes.ts';
import { nodeWithId } from './source.ts';
import { wordsIn } from './terms.ts';

/** Of each community. More would take longer and change no name. */
const MOST_POSTS = 2000;
/** A term is taken to be in this many more texts elsewhere, of this many more in all. */
const PRIOR = { texts: 1, of: 50 };
/** Authors choose a hashtag or a cashtag to say what a post is about. */
const TAG_BONUS = 1.5;
const MOST_TERMS = 30;

type Sampled = NodeText & { lot: number };

/**
 * The terms that set each community apart, best first, with # before a hashtag. A term scores its
 * part of the Kullback-Leibler divergence, p·ln(p/q), where p is its share of the community's texts
 * and q of all others (Tomokiyo and Hurst, 2003).
 */
export function distinctiveTerms(texts: Iterable<NodeText>, ids: string[], groups: Groups) {
  const usages = samplePosts(texts, ids, groups).map(countTerms);
  const overall = new Map<string, number>();
  let total = 0;
  for (const { counts, size } of usages) {
    for (const [term, count] of counts) overall.set(term, (overall.get(term) ?? 0) + count);
    total += size;
  }
  return usages.map(({ counts, size }) => {
    const scored = Array.from(counts, ([term, count]) => {
      const here = count / size;
      const elsewhere =
        ((overall.get(term) ?? 0) - count + PRIOR.texts) / (total - size + PRIOR.of);
      const bonus = /^[#$]/.test(term) ? TAG_BONUS : 1;
      return { term, score: bonus * here * Math.log(here / elsewhere) };
    });
    const best = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    return best.slice(0, MOST_TERMS).map(({ term }) => term);
  });
}

/** Posts are drawn by a hash of their ids, so the order of the files changes nothing. */
function samplePosts(texts: Iterable<NodeText>, ids: string[], { groupOf, sizes }: Groups) {
  const samples = sizes.map((): Sampled[] => []);
  const trim = (posts: Sampled[]) =>
    posts.sort((a, b) => a.lot - b.lot || (a.id < b.id ? -1 : 1)).slice(0, MOST_POSTS);
  for (const post of texts) {
    const node = nodeWithId(ids, post.node);
    if (node === -1) continue;
    const group = groupOf[node];
    const count = samples[group].push({ ...post, lot: hashOf(post.id) });
    if (count === 2 * MOST_POSTS) samples[group] = trim(samples[group]);
  }
  return samples.map(trim);
}

function hashOf(id: string): number {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = mixBits(hash + id.charCodeAt(at));
  return hash;
}

/**
 * Square roots keep one busy author or one viral text from speaking for all: an author's n posts
 * weigh √n together, and so do n copies of a text.
 */
function countTerms(posts: NodeText[]) {
  const postsBy = new Map<string, number>();
  for (const { node } of posts) postsBy.set(node, (postsBy.get(node) ?? 0) + 1);
  const distinct = new Map<string, { post: NodeText; copies: number; voices: number }>();
  for (const post of posts) {
    const seen = distinct.get(post.text) ?? { post, copies: 0, voices: 0 };
    seen.copies++;
    seen.voices += 1 / Math.sqrt(postsBy.get(post.node) ?? 1);
    distinct.set(post.text, seen);
  }

  const counts = new Map<string, number>();
  let size = 0;
  for (const { post, copies, voices } of distinct.values()) {
    const weight = voices / Math.sqrt(copies);
    const tags = (JSON.parse(post.hashtags ?? '[]') as string[]).map((tag) => `#${tag}`);
    for (const term of [...tags, ...wordsIn(post.text, post.lang)]) {
      counts.set(term, (counts.get(term) ?? 0) + weight);
    }
    size += weight;
  }
  return { counts, size };
}
