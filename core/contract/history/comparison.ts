import { countOf, isolated, listOf } from '../words.ts';
import { ABSENT, changesBetween, inputChanges } from './changes.ts';
import type { Change } from './changes.ts';
import { capitalised, metricPair, metricWords, rankMetrics } from './naming.ts';
import { compareOutcomes } from './outcomes.ts';
import type { Outcomes } from './outcomes.ts';
import type { NewRun, RunInput } from './stored-run.ts';

const MOST_NAMED = 3;
const MOST_METRICS = 2;
/** Values longer than this are left to the table. */
const LONGEST_VALUE = 40;

export interface Comparison extends Outcomes {
  changes: Change[];
  /** What changed, and what that did. */
  sentence: string;
  /** The warnings that came and went, and how far the sentence can be trusted. */
  remarks: string;
}

export function compareRuns(first: NewRun, second: NewRun): Comparison {
  const changes = changesBetween(first, second);
  const outcomes = compareOutcomes(first, second);
  const order = rankMetrics(
    second.analysis,
    outcomes.metrics.map(({ name }) => name),
  );
  outcomes.metrics.sort((one, other) => order.indexOf(one.name) - order.indexOf(other.name));
  if (first.analysis !== second.analysis) {
    const sentence = `These are runs of different analyses: ${first.analysis} and ${second.analysis}.`;
    return { ...outcomes, changes, sentence, remarks: 'A metric may mean something else in each.' };
  }
  const sentence =
    changes.length === 0
      ? `With the same recipe and inputs, ${effectOf(outcomes)}.`
      : `${capitalised(causeOf(changes))}, and ${effectOf(outcomes)}.`;
  const remarks = [...warningRemarks(outcomes), ...caveats(changes, outcomes)].join(' ');
  return { ...outcomes, changes, sentence, remarks };
}

/** How a rerun went, beside the run that it repeats. */
export function judgeRerun(stored: NewRun, again: NewRun): { isSame: boolean; verdict: string } {
  const { isSame, changes, ...outcomes } = compareRuns(stored, again);
  const verdict = [
    isSame
      ? 'The numbers came out the same.'
      : `The numbers came out differently: ${effectOf({ ...outcomes, isSame })}.`,
    inputsRemark(stored.inputs, again.inputs) ?? 'The inputs have not changed.',
    ...changes
      .filter(({ kind }) => kind === 'version')
      .map(({ before, after }) => `It first ran in Roost ${before}, and now in ${after}.`),
  ];
  return { isSame, verdict: verdict.join(' ') };
}

/** `null` if they are as they were. */
export function inputsRemark(then: RunInput[], now: RunInput[]): string | null {
  const changes = inputChanges(then, now);
  if (changes.length === 0) return null;
  return `The inputs have changed: ${someOf(changes.map(phraseOf), ' changed')}.`;
}

function causeOf(changes: Change[]): string {
  if (changes.length === 1) return phraseOf(changes[0]);
  const settings = changes.filter(({ kind }) => kind === 'parameter');
  const others = changes.filter(({ kind }) => kind !== 'parameter');
  if (others.length === 0 && settings.length > MOST_NAMED) {
    return `${countOf(settings.length, 'setting')} changed`;
  }
  const names = [...others, ...settings].map(({ name }) => isolated(name));
  return `${others.length === 0 ? 'the settings ' : ''}${someOf(names, '')} changed`;
}

function someOf(phrases: string[], ending: string): string {
  const more = phrases.length - MOST_NAMED;
  const rest = more > 0 ? [countOf(more, 'other thing') + ending] : [];
  return listOf([...phrases.slice(0, MOST_NAMED), ...rest]);
}

function phraseOf({ kind, before, after, ...change }: Change): string {
  const name = isolated(kind === 'parameter' ? change.label : change.name);
  const was = change.label === 'Typed labels' ? 'were' : 'was';
  if (kind === 'input' && before === ABSENT) return `${name} ${was} added`;
  if (kind === 'input' && after === ABSENT) return `${name} ${was} removed`;
  if (kind === 'input' || Math.max(before.length, after.length) > LONGEST_VALUE) {
    return `${name} changed`;
  }
  const [from, to] = [before, after].map((text) =>
    kind === 'selection' ? `“${isolated(text)}”` : isolated(text),
  );
  return `${name} went from ${from} to ${to}`;
}

function effectOf({ isSame, metrics, tables }: Outcomes): string {
  if (isSame) return 'the results are the same';
  const moved = metrics.filter((metric) => !metric.isSame).slice(0, MOST_METRICS);
  const phrases = moved.map(({ name, before, after }) => {
    const [from, to] = metricPair(before, after);
    const verb = before === null || after === null ? 'went' : after > before ? 'rose' : 'fell';
    return `${metricWords(name)} ${verb} from ${from} to ${to}`;
  });
  if (phrases.length > 0) return phrases.join(' while ');
  const names = listOf(tables.map(({ name }) => name));
  return `only the rows of ${names} differ`;
}

function warningRemarks({ newWarnings, goneWarnings }: Outcomes): string[] {
  const codes = (warnings: typeof newWarnings) => [...new Set(warnings.map(({ code }) => code))];
  const remark = (names: string[], what: string) =>
    names.length === 0
      ? []
      : `The ${names.length === 1 ? 'warning' : 'warnings'} ${listOf(names)} ${what}.`;
  return [remark(codes(newWarnings), 'appeared'), remark(codes(goneWarnings), 'went away')].flat();
}

function caveats(changes: Change[], { isSame }: Outcomes): string[] {
  if (isSame) return [];
  if (changes.length === 0)
    return ['Something that is not recorded differs, such as random() in SQL.'];
  if (changes.every(({ kind }) => kind === 'seed')) return ['This much is due to chance alone.'];
  const ofData = changes.filter(({ kind }) => kind === 'selection' || kind === 'input');
  return [
    ...(ofData.length > 0 ? ['The two runs may not have been measured on the same rows.'] : []),
    ...(changes.length > Math.max(1, ofData.length)
      ? ['Several things changed, so the difference cannot be put down to one of them.']
      : []),
  ];
}
