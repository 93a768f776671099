import Sqlite from 'better-sqlite3';
import { messageOf, RoostError } from '../../contract/errors.ts';
import type { Frame, FrameColumn } from '../../ml/pipeline/frame.ts';
import { columnsInExpression } from '../../ml/pipeline/wiring.ts';
import { quoteName } from '../../contract/sql-text.ts';
import { columnFrom } from './cells.ts';
import type { SqlValue } from './cells.ts';

/** In a database of its own, so that a model means the same in any workspace and on any thread. */
export function evaluateSql(expression: string, frame: Frame): FrameColumn {
  const plain = new Map<string, ArrayLike<string | number | null>>();
  for (const [name, column] of frame.columns) {
    if (column.kind === 'text' || column.kind === 'number') plain.set(name, column.values);
  }
  const names = columnsInExpression(expression, [...plain.keys()]);
  const columns = names.map((name) => plain.get(name) ?? []);
  const db = new Sqlite(':memory:');
  try {
    db.table('roost_rows', {
      columns: ['roost_place', ...names],
      *rows() {
        for (let row = 0; row < frame.rows.length; row++) {
          yield [row, ...columns.map((values) => values[row])];
        }
      },
    });
    // The line break ends a trailing comment. A window function may reorder the rows.
    const select = db.prepare<[], [number, SqlValue]>(
      `SELECT roost_place, (${expression}\n) FROM roost_rows AS ${quoteName('rows')}`,
    );
    const values = new Array<SqlValue>(frame.rows.length).fill(null);
    let count = 0;
    for (const [place, value] of select.raw().safeIntegers().iterate()) {
      values[place] = value;
      count++;
    }
    if (count !== values.length) throw new Error('it does not give one value for each row');
    return columnFrom(values);
  } catch (error) {
    throw new RoostError(
      'usage',
      `The expression "${expression}" failed: ${messageOf(error)}.`,
      `Write one SQLite expression over these columns: ${[...plain.keys()].join(', ')}.`,
    );
  } finally {
    db.close();
  }
}
