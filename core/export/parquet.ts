import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import type { ExactCell } from '../contract/table.ts';
import { listOf } from '../contract/words.ts';
import { distinctNames } from '../store/queries/user-query.ts';
import { inBatches } from './spool.ts';
import type { SurveyedColumn, SurveyedTable } from './survey.ts';

const GROUP_WEIGHT = 8 << 20;

type SchemaElement = ParquetWriter['schema'][number];

interface ColumnType {
  element: Omit<SchemaElement, 'name'>;
  convert: (cell: NonNullable<ExactCell>) => unknown;
}

const INTEGER: ColumnType = { element: { type: 'INT64' }, convert: BigInt };
const DOUBLE: ColumnType = { element: { type: 'DOUBLE' }, convert: Number };
const TEXT: ColumnType = {
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  convert: String,
};
const TIMESTAMP: ColumnType = {
  element: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MILLIS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' },
  },
  convert: (cell) => new Date(String(cell)),
};

/** A Parquet file, one row group at a time. */
export function* parquetChunks(
  { columns, rows }: SurveyedTable,
  note: (text: string) => void,
): Generator<Uint8Array> {
  const names = distinctNames(columns.map(({ name }) => name));
  const types = columns.map(typeOf);
  const mixed = names.filter((_, at) => types[at] === TEXT && hasNumbers(columns[at]));
  if (mixed.length > 0) {
    const which = listOf(mixed.map((name) => `"${name}"`));
    note(`No type of number holds every value of ${which}, so they are all written as text.`);
  }
  const schema = names.map((name, at): SchemaElement => {
    return { name, repetition_type: 'OPTIONAL', ...types[at].element };
  });
  const bytes = new ByteWriter();
  const file = new ParquetWriter({
    writer: bytes,
    schema: [{ name: 'root', num_children: names.length }, ...schema],
  });
  const drain = () => {
    const chunk = bytes.getBytes().slice();
    bytes.index = 0;
    return chunk;
  };
  for (const group of inBatches(rows, GROUP_WEIGHT)) {
    const columnData = names.map((name, at) => {
      const { convert } = types[at];
      return { name, data: group.map((row) => (row[at] === null ? null : convert(row[at]))) };
    });
    void file.write({ columnData, rowGroupSize: group.length });
    yield drain();
  }
  void file.finish();
  yield drain();
}

/** The narrowest type that holds every value exactly. */
function typeOf(column: SurveyedColumn): ColumnType {
  const { kinds } = column;
  if (kinds.has('moment') && kinds.size === 1) return TIMESTAMP;
  if (kinds.has('text') || kinds.has('moment') || !hasNumbers(column)) return TEXT;
  if (!kinds.has('real')) return INTEGER;
  return kinds.has('large') ? TEXT : DOUBLE;
}

function hasNumbers({ kinds }: SurveyedColumn): boolean {
  return kinds.has('integer') || kinds.has('large') || kinds.has('real');
}
