import { describeChips } from '../core/contract/chips.ts';
import { inputLabel, settingsOf } from '../core/contract/history/changes.ts';
import { inputsRemark } from '../core/contract/history/comparison.ts';
import type { Comparison } from '../core/contract/history/comparison.ts';
import {
  durationText,
  keyMetrics,
  metricPair,
  metricText,
} from '../core/contract/history/naming.ts';
import { isWhole } from '../core/contract/history/stored-run.ts';
import type { ListedRun, RunInput, StoredRun } from '../core/contract/history/stored-run.ts';
import { countOf, formatCount } from '../core/contract/words.ts';
import { aligned } from './output.ts';

export function listLines(runs: ListedRun[]): string[] {
  const rows = runs.map(({ id, analysis, ranAt, metrics, selection }) => [
    String(id),
    analysis,
    toTheSecond(ranAt),
    keyMetrics(analysis, metrics),
    oneLine(selection),
  ]);
  const heads = ['Run', 'Analysis', 'Time', 'Metrics', 'Selection'];
  return rows.length === 0 ? [] : aligned([heads, ...rows], '');
}

export function runLines(run: StoredRun, inputsNow: RunInput[]): string[] {
  const { id, analysis, ranAt, seconds, version, chips, where } = run;
  const named = describeChips(chips);
  const changed = inputsRemark(run.inputs, inputsNow);
  return [
    `Run ${id}: ${analysis}, ${toTheSecond(ranAt)}, in ${durationText(seconds)}, Roost ${version}`,
    ...(changed === null ? [] : [changed]),
    ...section('Selection', [[named], ...(where === null || where === named ? [] : [[where]])]),
    ...section(
      'Parameters',
      settingsOf(analysis, run.params).map(({ name, text }) => [name, text]),
    ),
    ...section(
      'Inputs',
      run.inputs.map((input) => [inputLabel(input), input.checksum ?? 'no checksum']),
    ),
    ...section(
      'Metrics',
      Object.entries(run.metrics).map(([name, value]) => [name, metricText(value, 6)]),
    ),
    ...section(
      'Warnings',
      run.warnings.map(({ code, message }) => [code, message]),
    ),
    ...section(
      'Tables',
      run.tables.map((table) => [
        table.name,
        countOf(table.rows, 'row') + (isWhole(table) ? '' : `, ${formatCount(table.kept)} kept`),
      ]),
    ),
  ];
}

export function comparisonLines(comparison: Comparison, ids: number[]): string[] {
  const { sentence, remarks, changes, metrics, newWarnings, goneWarnings } = comparison;
  const headed = (rows: string[][]) =>
    rows.length === 0 ? [] : [['', ...ids.map((id) => `Run ${id}`)], ...rows];
  const warnings = (list: typeof newWarnings) => list.map(({ code, message }) => [code, message]);
  return [
    `${sentence} ${remarks}`.trim(),
    ...section(
      'What changed',
      headed(changes.map(({ label, before, after }) => [label, before, after])),
    ),
    ...section(
      'Metrics',
      headed(metrics.map(({ name, before, after }) => [name, ...metricPair(before, after)])),
    ),
    ...section(`Warnings of run ${ids[0]} only`, warnings(goneWarnings)),
    ...section(`Warnings of run ${ids[1]} only`, warnings(newWarnings)),
  ];
}

function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : [title, ...aligned(rows.map((row) => row.map(oneLine)))];
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function toTheSecond(time: string): string {
  return time.replace(/\.\d+Z$/, 'Z');
}
