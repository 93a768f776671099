import { describeChips } from '../../contract/chips.ts';
import type { RunInput } from '../../contract/history/stored-run.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { writeUpOf } from './analyses/index.ts';
import { quoted } from './analyses/write-up.ts';
import type { Sentences } from './analyses/write-up.ts';
import type { ReportedRun } from './reported-run.ts';

/** More files than this are named only in the list at the end. */
const MOST_NAMED = 3;
const CHECKSUM_DIGITS = 12;

export const INPUT_NAMES = {
  source: 'file',
  column: 'kept column',
  labels: 'labels',
  model: 'saved model',
};

export function paragraph(sentences: Sentences): string {
  return sentences.filter(Boolean).join(' ');
}

/** What a reader needs to repeat the run: data, selection, method, seed and version. */
export function methodsOf(result: ReportedRun): string {
  const { analysis, params, inputs, version, ranAt, where, chips } = result.run;
  const files = inputs.filter(({ kind }) => kind === 'source');
  const others = inputs.filter(({ kind }) => kind !== 'source');
  const more = files.length - MOST_NAMED;
  const named = files.slice(0, MOST_NAMED).map(inputWords);
  if (more > 0) named.push(`${countOf(more, 'more file')}, listed at the end`);
  const label = describeChips(chips);
  return paragraph([
    files.length > 0 && `The data came from ${listOf(named)}.`,
    others.length > 0 && `The run also read ${listOf(others.map(inputWords))}.`,
    where === null
      ? 'No selection was applied.'
      : `The posts were limited to those that meet the SQL condition ${quoted(where)}` +
        `${label === where ? '' : `, chosen as ${quoted(label)}`}.`,
    ...writeUpOf(analysis).method(result, params),
    `The analysis ran in Roost ${version} on ${dayText(ranAt)}, with the random seed ${Number(params.seed)}.`,
  ]);
}

export function dayText(time: string): string {
  const options = { dateStyle: 'long', timeZone: 'UTC' } as const;
  return new Date(time).toLocaleDateString('en-GB', options);
}

function inputWords({ kind, name, checksum }: RunInput): string {
  const what =
    kind === 'labels' ? 'the workspace’s labels' : `the ${INPUT_NAMES[kind]} ${quoted(name)}`;
  if (checksum === null) return what;
  const digest = kind === 'source' ? 'SHA-256' : 'checksum';
  return `${what} (${digest} ${checksum.slice(0, CHECKSUM_DIGITS)}…)`;
}
