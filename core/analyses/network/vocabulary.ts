import type { Groups } from '../../graph/groups.ts';
import { mixBits } from '../../ml/random.ts';
import type { NodeText } from '../../store/queries/network-nodes.ts';
import { nodeWithId } from './source.ts';
import { wordsIn } from './terms.ts';

/** Of each community. More would take longer and change no name. */
const MOST_POSTS = 2000;
/** A term must be this many times as common as elsewhere, which the collection's keyword is not. */
const LEAST_RATIO = 2;
/** Every term is taken to be in one more text elsewhere, out of all the texts and this many. */
const UNSEEN_TEXTS = 50;
const MOST_TERMS = 30;

type Sampled = NodeText & { lot: number };

/**
 * The terms that set each community apart, best first, with # before a hashtag. A term scores its
 * part of the Kullback-Leibler divergence, p·ln(p/q), less a margin, where p is its share of the
 * community's texts and q of all others (Tomokiyo and Hurst, 2003).
 */
export function distinctiveTerms(texts: Iterable<NodeText>, ids: string[], groups: Groups) {
  const usages = samplePosts(texts, ids, groups).map(countTerms);
  const overall = new Map<string, number>();
  let total = 0;
  for (const { counts, size } of usages) {
    for (const [term, { weight }] of counts) overall.set(term, (overall.get(term) ?? 0) + weight);
    total += size;
  }
  const floor = 1 / (total + UNSEEN_TEXTS);
  return usages.map(({ counts, size }) => {
    const scored = Array.from(counts, ([term, { weight, texts }]) => {
      const here = weight / size;
      const elsewhere = ((overall.get(term) ?? 0) - weight) / (total - size + 1) + floor;
      const divergence = here * Math.log(here / elsewhere / LEAST_RATIO);
      return { term, score: divergence * aptness(term, texts) };
    });
    const best = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    return best.slice(0, MOST_TERMS).map(({ term }) => term);
  });
}

/** A tag or a recurring phrase says more than a word does, and a term of one text may be chance. */
function aptness(term: string, texts: number): number {
  const recurrence = texts / (texts + 1);
  if (term.includes(' ')) return texts > 1 ? 2 * recurrence : 0;
  return /^[#$]/.test(term) ? 2 * recurrence : recurrence;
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

  const counts = new Map<string, { weight: number; texts: number }>();
  let size = 0;
  for (const { post, copies, voices } of distinct.values()) {
    const weight = voices / Math.sqrt(copies);
    const tags = (JSON.parse(post.hashtags ?? '[]') as string[]).map((tag) => `#${tag}`);
    for (const term of [...tags, ...wordsIn(post.text, post.lang)]) {
      const count = counts.get(term) ?? { weight: 0, texts: 0 };
      count.weight += weight;
      count.texts++;
      counts.set(term, count);
    }
    size += weight;
  }
  return { counts, size };
}
