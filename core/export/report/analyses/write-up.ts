import type { ParamValue } from '../../../contract/parameters.ts';
import type { Cell } from '../../../contract/table.ts';
import { formatCount, formatNumber, formatPercent } from '../../../contract/words.ts';
import type { Chart } from '../charts/figure.ts';
import { inline } from '../markup.ts';
import type { ReportedRun, Row } from '../reported-run.ts';

/** One that does not apply to a run is `false`. */
export type Sentences = (string | false)[];

/** How a report tells of one analysis. */
export interface WriteUp<Params> {
  title: string;
  finding(result: ReportedRun, params: Params): Sentences;
  /** What was done, in the past tense. The data, the selection and the seed are told elsewhere. */
  method(result: ReportedRun, params: Params): Sentences;
  charts(result: ReportedRun, params: Params): Chart[];
  /** Those that have rows but say nothing of this run. */
  idleTables?(result: ReportedRun): string[];
  /** For a table in no telling order, the column whose largest values to show. */
  leading?: Record<string, string>;
}

export function quoted(value: ParamValue): string {
  return `“${inline(typeof value === 'string' ? value : JSON.stringify(value))}”`;
}

const known = (format: (value: number) => string) => (value: number | null) =>
  value === null ? 'undefined' : format(value);

export const count = known(formatCount);
export const rounded = known(formatNumber);
export const percent = known(formatPercent);
/** A setting is given in full, so that the run can be repeated from the text. */
export const exact = known(String);

export function hasWarning({ run }: ReportedRun, code: string): boolean {
  return run.warnings.some((warning) => warning.code === code);
}

export function sourceWords(source: string | null): string {
  if (source === null || source === 'posts') return 'the posts';
  return `${/\bselect\b/i.test(source) ? 'the rows of the query' : 'the table'} ${quoted(source)}`;
}

export function pairs(rows: Row[], first: string, second: string): [Cell, Cell][] {
  return rows.map((row) => [row[first], row[second]]);
}

export function triples(rows: Row[], ...[a, b, c]: string[]): [Cell, Cell, Cell][] {
  return rows.map((row) => [row[a], row[b], row[c]]);
}
