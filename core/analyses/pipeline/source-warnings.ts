import type { Warning } from '../../contract/result.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { keptColumns } from '../../store/queries/sentiment-rows.ts';
import { selectPosts } from '../../store/selection.ts';
import type { Selection } from '../../store/selection.ts';

const COUNTS = ['likes', 'retweets', 'replies', 'quotes'];

/** What the workspace knows against these `inputs`, or against predicting `answer` from this source. */
export function sourceWarnings(
  data: Selection,
  source: string,
  inputs: string[],
  answer: string | null,
): Warning[] {
  if (answer === null) return [];
  const kept = keptColumns(data.db);
  const made = inputs.filter((name) => kept.includes(name.toLowerCase()));
  const warnings = source === 'posts' && COUNTS.includes(answer) ? unrealCounts(data, answer) : [];
  if (made.length === 0) return warnings;
  const message = `A model made ${listOf(made)}. If it learnt ${answer} from rows that are held out here, the scores are too good.`;
  return [...warnings, { code: 'kept-feature', message }];
}

function unrealCounts(data: Selection, answer: string): Warning[] {
  const unreal = `collected AND NOT roost_real_counts AND ${answer} IS NOT NULL`;
  const [count, originals] = selectPosts<[number, number]>(
    data,
    `count(*), total(kind <> 'retweet')`,
    unreal,
  ).get() ?? [0, 0];
  if (count === 0) return [];
  const source = `SELECT * FROM posts WHERE kind <> 'retweet'${originals > 0 ? ' AND embedded' : ''}`;
  return [
    {
      code: 'unreal-counts',
      message: `The ${answer} of ${countOf(count, 'post')} mean nothing: a retweet has no counts of its own, and a stream catches a post at birth.`,
      fix: { label: 'Use posts with real counts', params: { source } },
    },
  ];
}
