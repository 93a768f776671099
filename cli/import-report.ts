import type { ImportPreview } from '../core/contract/import-options.ts';
import type { ImportCounts, ImportReport, SourceReport } from '../core/contract/imports.ts';
import { countOf, formatCount } from '../core/contract/words.ts';
import { aligned } from './output.ts';

/** More sources than this are summed up, apart from those that lost records. */
const MOST_LISTED = 20;
const PREVIEW = { rows: 5, columns: 6, characters: 32 };

export function describeCounts(counts: ImportCounts): string {
  const { records, added, duplicates, skipped, rejected } = counts;
  return (
    `${countOf(records, 'record')}, ${formatCount(added)} added, ${countOf(duplicates, 'duplicate')}, ` +
    `${formatCount(skipped)} skipped, ${formatCount(rejected)} rejected`
  );
}

export function describeSource(source: SourceReport): string[] {
  const table = source.table === null ? '' : ` as table ${source.table}`;
  return [
    `${source.file} (${source.format}, ${source.encoding})${table}: ${describeCounts(source)}`,
    ...source.rejections.map(({ line, reason }) => `  line ${line}: ${reason}`),
  ];
}

export function describeReport(report: ImportReport): string[] {
  const { sources, supports } = report;
  const listed = sources.filter(({ rejected }) => sources.length <= MOST_LISTED || rejected > 0);
  return [
    ...listed.flatMap(describeSource),
    ...(sources.length > 1 ? [`In all: ${describeCounts(report)}`] : []),
    'What the workspace supports:',
    ...aligned(
      supports.map(({ label, possible, reason }) => [label, possible ? 'yes' : 'no', reason]),
    ),
  ];
}

export function describePreview({ file, layout, table, result }: ImportPreview): string[] {
  const { encoding, separator, header, dateOrder, timeZone } = layout;
  const choices = {
    '--as': layout.as,
    '--name': table,
    '--encoding': encoding,
    '--separator': separator && JSON.stringify(separator),
    [header ? '--header' : '--no-header']: header === null ? null : '',
    '--date-order': dateOrder,
    '--time-zone': timeZone,
  };
  const shorten = (cell: unknown) => JSON.stringify(cell).slice(0, PREVIEW.characters);
  const rows = [
    result.columns,
    ...result.rows.slice(0, PREVIEW.rows).map((row) => row.map(shorten)),
  ];
  return [
    `${file} (${layout.format}${layout.guessed ? ', guessed' : ''})`,
    ...Object.entries(choices).flatMap(([flag, value]) =>
      value === null ? [] : `  ${flag} ${value}`,
    ),
    ...Object.entries(layout.map).map(([field, column]) => `  --map ${field}=${column}`),
    ...aligned(
      rows.map((row) => row.slice(0, PREVIEW.columns)),
      '    ',
    ),
  ];
}
