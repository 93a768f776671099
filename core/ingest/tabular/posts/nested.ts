import { isObject } from '../../json/values.ts';
import { MAX_COLUMNS } from '../../limits.ts';
import type { Cell } from '../../../contract/table.ts';
import { flatten } from '../flatten.ts';
import { keyOf } from '../names.ts';
import type { Row } from '../row.ts';
import { parseLiteral } from '../values/literals.ts';

const HOLDERS =
  /^(user|author|publicmetrics|extendedtweet|inreplytouser|(retweeted|quoted)(status|tweet))$/;

export interface Opened {
  /** The file's own, and after them one for each path inside a cell. */
  columns: string[];
  open(row: Row): Row;
}

/** pandas saves a nested author or post as one cell. This gives what is inside columns of its own. */
export function openNested(columns: string[], sample: Row[]): Opened {
  const holders = columns.flatMap((name, index) => (HOLDERS.test(keyOf(name)) ? [index] : []));
  const valuesIn = ({ cells }: Row) => {
    const values = new Map<string, Cell>();
    for (const index of holders) {
      const inner = parseLiteral(String(cells[index]));
      if (isObject(inner))
        flatten(inner, (path, cell) => values.set(path, cell), `${columns[index]}.`);
    }
    return values;
  };
  const paths = [...new Set(sample.flatMap((row) => [...valuesIn(row).keys()]))].slice(
    0,
    MAX_COLUMNS,
  );
  const width = columns.length;
  return {
    columns: [...columns, ...paths],
    open(row) {
      if (paths.length === 0) return row;
      const values = valuesIn(row);
      const own = Array.from({ length: width }, (_, index) => row.cells[index] ?? null);
      return { ...row, cells: [...own, ...paths.map((path) => values.get(path) ?? null)] };
    },
  };
}
