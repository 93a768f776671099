import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { periodsFor } from '../../ml/periods.ts';
import type { LdaModel } from '../../ml/stages/cluster/lda.ts';
import { featureName } from '../../ml/stages/linear/training-rows.ts';
import { rankWords } from '../../ml/topics/words.ts';
import type { RankedWord } from '../../ml/topics/words.ts';
import type { Assigned } from './assign.ts';
import { TOP_WORDS } from './choose.ts';
import type { Posts } from './posts.ts';

const WORDS_IN_A_NAME = 3;

export function topicsTable(model: LdaModel, counts: number[], coherence: number[]): Table {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const lists = rankWords(model, TOP_WORDS);
  const written = (words: RankedWord[]) => words.map(({ word }) => featureName(model, word));
  // A word that another topic uses more would give the two alike names.
  const ownFirst = (words: RankedWord[]) => [...words].sort((a, b) => +b.isOwn - +a.isOwn);
  return tableOf({
    topic: [...counts.keys()],
    name: lists.map((words) => nameOf(written(ownFirst(words)))),
    share: counts.map((count) => count / total),
    posts: counts,
    coherence,
    words: lists.map((words) => written(words).join(', ')),
  });
}

/** "ferry" and "#ferry", or "stock" and "stocks", would waste a place. */
function nameOf(words: string[]): string {
  const stems = words.map((word) => word.toLowerCase().replace(/^[#$]|s$/g, ''));
  return words
    .filter((_, at) => stems.indexOf(stems[at]) === at)
    .slice(0, WORDS_IN_A_NAME)
    .join(', ');
}

export function postTopicsTable(
  { rows, ids, texts, textOf }: Posts,
  { topic, share }: Assigned,
): Table {
  const where = (values: ArrayLike<number>) =>
    Float64Array.from(textOf, (text) => (topic[text] >= 0 ? values[text] : NaN));
  return tableOf({
    id: ids,
    text: Array.from(textOf, (text) => (text < 0 ? null : texts[text])),
    topic: where(topic),
    share: where(share),
    row: rows,
  });
}

/** Every topic in every period that has posts. */
export function overTimeTable({ textOf, seconds }: Posts, { topic }: Assigned, k: number): Table {
  const times = seconds.map((time, post) => (topic[textOf[post]] >= 0 ? time : NaN));
  const { unit, startOf } = periodsFor(
    times.reduce((first, time) => (time < first ? time : first), Infinity),
    times.reduce((last, time) => (time > last ? time : last), -Infinity),
  );
  const periods = new Map<number, Uint32Array>();
  times.forEach((time, post) => {
    if (Number.isNaN(time)) return;
    const start = startOf(time);
    const counts = periods.get(start) ?? new Uint32Array(k);
    periods.set(start, counts);
    counts[topic[textOf[post]]]++;
  });
  const rows = [...periods]
    .sort(([a], [b]) => a - b)
    .flatMap(([start, counts]) => {
      const period = new Date(start * 1000).toISOString().replace('.000', '');
      const total = counts.reduce((sum, count) => sum + count, 0);
      return Array.from(counts, (posts, one) => ({
        period,
        topic: one,
        posts,
        share: posts / total,
      }));
    });
  return tableOf({
    period: rows.map((row) => row.period),
    topic: rows.map((row) => row.topic),
    posts: rows.map((row) => row.posts),
    share: rows.map((row) => row.share),
    unit: rows.map(() => unit),
  });
}
