import type { ExactCell } from '../contract/table.ts';
import type { Chunk } from '../files/write-chunks.ts';
import { inBatches, Spool } from './spool.ts';
import type { Row } from './spool.ts';

const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/;

export type CellKind = 'integer' | 'large' | 'real' | 'moment' | 'text';

export interface SurveyedColumn {
  name: string;
  kinds: Set<CellKind>;
  /** The length of its longest text. */
  longest: number;
}

export interface SurveyedTable {
  columns: SurveyedColumn[];
  count: number;
  rows: Iterable<Row>;
}

/** For formats that must know all about a column before they write its first cell. */
export function* afterSurvey(
  names: string[],
  rows: Iterable<Row>,
  write: (table: SurveyedTable) => Iterable<Chunk>,
): Generator<Chunk> {
  const columns = names.map((name) => ({ name, kinds: new Set<CellKind>(), longest: 0 }));
  const spool = new Spool();
  try {
    let count = 0;
    for (const batch of inBatches(rows)) {
      for (const row of batch) columns.forEach((column, at) => take(column, row[at]));
      count += batch.length;
      spool.add(batch);
      // Nothing can be written yet, but the caller gets its turn.
      yield '';
    }
    yield* write({ columns, count, rows: spool.rows() });
  } finally {
    spool.close();
  }
}

function take(column: SurveyedColumn, cell: ExactCell): void {
  if (cell === null) return;
  if (typeof cell === 'bigint') column.kinds.add('large');
  else if (typeof cell === 'number')
    column.kinds.add(Number.isSafeInteger(cell) ? 'integer' : 'real');
  else {
    column.longest = Math.max(column.longest, cell.length);
    if (!column.kinds.has('text')) column.kinds.add(isMoment(cell) ? 'moment' : 'text');
  }
}

/** `Date` would take 30 February for a day in March. */
function isMoment(text: string): boolean {
  return MOMENT.test(text) && new Date(text).getUTCDate() === Number(text.slice(8, 10));
}
