import { tableOf } from '../../contract/table.ts';
import type { Cell, Table } from '../../contract/table.ts';
import { periodsFor } from '../../ml/periods.ts';
import { confidenceOf } from '../../ml/sentiment/classify.ts';
import { copyKey } from '../../ml/sentiment/clean.ts';
import { formatTime } from '../../store/time.ts';
import { pick } from '../network/source.ts';
import type { ScoredPosts } from './posts.ts';

const HASHTAGS = 30;
const EXAMPLES = 3;
const UNCERTAIN = 500;

interface Group {
  by: 'all' | 'time' | 'hashtag' | 'community';
  key: string;
  name: string;
  posts: number[];
}

/** `labelled` holds the texts that have been labelled in the window. */
export function moodTables(scored: ScoredPosts, labelled: string[]): Record<string, Table> {
  const { ids, times, textOf, texts, verdicts } = scored;
  const { labels, predicted } = verdicts;
  const confidence = Float64Array.from(textOf, (text) => confidenceOf(verdicts, text));
  const textAt = (post: number) => texts[textOf[post]];
  const mood: Cell[][] = [];
  const examples: Cell[][] = [];
  for (const { by, key, name, posts } of groupsOf(scored)) {
    labels.forEach((label, k) => {
      const own = posts.filter((post) => predicted[textOf[post]] === k);
      mood.push([by, key, name, label, own.length]);
      for (const post of firstDistinct(own, (one) => -confidence[one], textAt, EXAMPLES)) {
        examples.push([by, key, label, ids[post], textAt(post), confidence[post]]);
      }
    });
  }
  const labelAt = (post: number) => labels[predicted[textOf[post]]];
  const doubtful = firstDistinct(
    [...ids.keys()],
    (post) => confidence[post],
    textAt,
    UNCERTAIN,
    labelled,
  );
  return {
    post_scores: tableOf({
      id: ids,
      text: pick(texts, textOf),
      created_at: times,
      predicted: ids.map((_, post) => labelAt(post)),
      confidence,
      lexicon_score: Float64Array.from(textOf, (text) => scored.lexicon[text]),
    }),
    mood: tableOfRows(['by', 'key', 'name', 'label', 'posts'], mood),
    examples: tableOfRows(['by', 'key', 'label', 'id', 'text', 'confidence'], examples),
    uncertain: tableOfRows(
      ['id', 'text', 'predicted', 'confidence'],
      doubtful.map((post) => [ids[post], textAt(post), labelAt(post), confidence[post]]),
    ),
  };
}

function tableOfRows(names: string[], rows: Cell[][]): Table {
  return names.map((name, at) => ({ name, values: rows.map((row) => row[at]) }));
}

function groupsOf({ ids, times, byHashtag, byCommunity }: ScoredPosts): Group[] {
  const hashtags = [...byHashtag].sort(
    (a, b) => b[1].length - a[1].length || (a[0] < b[0] ? -1 : 1),
  );
  const groups: Group[] = [
    { by: 'all', key: 'all', name: 'All posts', posts: [...ids.keys()] },
    ...periodGroups(times),
    ...hashtags
      .slice(0, HASHTAGS)
      .map(([key, posts]): Group => ({ by: 'hashtag', key, name: `#${key}`, posts })),
    ...byCommunity.map((group, at): Group => ({ by: 'community', key: String(at), ...group })),
  ];
  return groups.filter(({ posts }) => posts.length > 0);
}

function periodGroups(times: (string | null)[]): Group[] {
  const seconds = Float64Array.from(times, (time) => Date.parse(time ?? '') / 1000);
  const known = seconds.filter(Number.isFinite).sort();
  const periods = periodsFor(known[0], known[known.length - 1]);
  const byStart = new Map<number, number[]>();
  seconds.forEach((time, post) => {
    if (Number.isNaN(time)) return;
    const start = periods.startOf(time);
    if (byStart.get(start)?.push(post) === undefined) byStart.set(start, [post]);
  });
  return [...byStart]
    .sort((a, b) => a[0] - b[0])
    .map(([start, posts]) => ({ by: 'time', key: formatTime(start), name: periods.unit, posts }));
}

/** The `count` posts of lowest rank, passing over copies of each other and of `excluded` texts. */
function firstDistinct(
  posts: number[],
  rankOf: (post: number) => number,
  textAt: (post: number) => string,
  count: number,
  excluded: string[] = [],
): number[] {
  const barred = new Set(excluded.map(copyKey));
  let best: { post: number; rank: number; key: string }[] = [];
  for (const post of posts) {
    const rank = rankOf(post);
    if (best.length === count && rank >= best[count - 1].rank) continue;
    const key = copyKey(textAt(post));
    if (barred.has(key) || best.some((one) => one.key === key && one.rank <= rank)) continue;
    best = best.filter((one) => one.key !== key);
    best.splice(best.filter((one) => one.rank <= rank).length, 0, { post, rank, key });
    best.length = Math.min(best.length, count);
  }
  return best.map(({ post }) => post);
}
