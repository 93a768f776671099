import type { ObjectReader } from '../tabular/index.ts';
import { parseExactly } from './parse.ts';
import { recordsIn } from './records.ts';
import { rowOf, rowsOfWhole } from './rows.ts';
import type { Piece } from './splitter.ts';
import { isObject, unwrapAll } from './values.ts';

/** Gives JSON of no known format to a reader of tables. `isWhole` if the piece is all the file has. */
export function readRows(piece: Piece, isWhole: boolean, table: ObjectReader): void {
  const { json, line, listed } = piece;
  const parsed = piece.isExact ? piece.value : parseExactly(json);
  const value = json.includes('"$') ? unwrapAll(parsed) : parsed;
  const records = recordsIn(value, listed);
  const isOne = records.length === 1 && records[0].written === value && !records[0].format;
  const rows =
    isWhole && isOne && !listed
      ? rowsOfWhole(value)
      : records.map(({ fields, written }) => {
          const isBareEnvelope = isObject(written) && Object.keys(written).length === 1;
          return (isBareEnvelope ? fields : null) ?? rowOf(written);
        });
  for (const row of rows) table.take(row, line, json.length / rows.length);
}
