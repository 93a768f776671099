import type { Exported, TableFormat } from '../contract/export.ts';
import type { ReportProgress } from '../contract/progress.ts';
import { writeChunks } from '../files/write-chunks.ts';
import { writeCsv } from './csv.ts';
import type { CsvOptions } from './csv.ts';
import type { Pseudonymiser } from './pseudonyms/pseudonymiser.ts';
import type { Row } from './spool.ts';
import { afterSurvey } from './survey.ts';

const REPORT_EVERY = 4096;

export interface Rows {
  columns: string[];
  rows: Iterable<Row>;
}

export interface TableFileOptions extends CsvOptions {
  format?: TableFormat;
  /** `total` is the number of rows. */
  progress?: { report: ReportProgress; total: number };
}

export function pseudonymised(table: Rows, pseudonymiser: Pseudonymiser | null): Rows {
  if (!pseudonymiser) return table;
  const { columns, rows } = table;
  return {
    columns: columns.map((name) => pseudonymiser.text(name)),
    rows: pseudonymiser.rows(columns, rows),
  };
}

/** Writes any number of rows in bounded memory, and the file whole or not at all. */
export async function writeTableFile(
  path: string,
  { columns, rows }: Rows,
  { format = 'csv', progress, exact }: TableFileOptions = {},
): Promise<Exported> {
  // The other formats go over the rows twice.
  const steps = (progress?.total ?? 0) * (format === 'csv' ? 1 : 2);
  let done = 0;
  function* counted(all: Iterable<Row>) {
    for (const row of all) {
      if (++done % REPORT_EVERY === 0) progress?.report('Exporting', done / steps);
      yield row;
    }
  }
  if (format === 'csv') {
    await writeCsv(path, columns, counted(rows), { exact });
    return { rows: done };
  }
  const write =
    format === 'xlsx'
      ? (await import('./xlsx/workbook.ts')).xlsxChunks
      : (await import('./parquet.ts')).parquetChunks;
  const notes: string[] = [];
  const chunks = afterSurvey(columns, counted(rows), (table) =>
    write({ ...table, rows: counted(table.rows) }, (note) => notes.push(note)),
  );
  await writeChunks(path, chunks);
  return { rows: done / 2, ...(notes.length > 0 && { notes }) };
}
