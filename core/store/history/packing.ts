import { createHash } from 'node:crypto';
import { constants, deflateSync, inflateSync } from 'node:zlib';
import type { StoredTable } from '../../contract/history/stored-run.ts';
import { rowAt, rowCount } from '../../contract/table.ts';
import type { Cell, Table } from '../../contract/table.ts';

export const HEAD_ROWS = 1000;
/** Of JSON, for all the tables of one run. Deflated, it is about a quarter of this. */
const MOST_CHARACTERS = 24_000_000;
const SAMPLE_ROWS = 200;

/** Part 0 is a table's head, and part 1 the rest. */
export interface PackedRows {
  name: string;
  part: number;
  rows: number;
  data: Uint8Array;
}

/** The smallest tables come first to the room there is. One that does not fit keeps its head. */
export function packTables(tables: Record<string, Table>, room = MOST_CHARACTERS) {
  const sized = Object.entries(tables).map(([name, table]) => ({ name, size: sizeOf(table) }));
  const counts = new Map<string, number>();
  for (const { name, size } of sized.sort((one, other) => one.size - other.size)) {
    const rows = rowCount(tables[name]);
    const count = size <= room ? rows : Math.min(HEAD_ROWS, Math.floor((rows * room) / size));
    counts.set(name, count);
    if (count > 0) room -= (size * count) / rows;
  }
  const parts: PackedRows[] = [];
  const described = Object.entries(tables).map(([name, table]): StoredTable => {
    const kept = counts.get(name) ?? 0;
    const hash = createHash('sha256');
    [0, HEAD_ROWS].forEach((from, part) => {
      const to = part === 0 ? Math.min(HEAD_ROWS, kept) : kept;
      if (to <= from) return;
      const columns = table.map(({ name, values }) => {
        const json = jsonOf(Array.from<Cell>(values.slice(from, to)));
        // How long each candidate of a tuning took differs between runs that agree in all else.
        if (name !== 'seconds') hash.update(json);
        return json;
      });
      const data = deflateSync(`[${columns.join()}]`, { level: constants.Z_BEST_SPEED });
      parts.push({ name, part, rows: to - from, data });
    });
    const columns = table.map((column) => column.name);
    return {
      name,
      columns,
      rows: rowCount(table),
      kept,
      checksum: hash.digest('hex').slice(0, 32),
    };
  });
  return { tables: described, parts };
}

/** The values of each column. They are stored so, since like values deflate better together. */
export function unpackColumns(data: Uint8Array): Cell[][] {
  return JSON.parse(inflateSync(data).toString()) as Cell[][];
}

function jsonOf(cells: Cell[]): string {
  const isPlain = !cells.includes(Infinity) && !cells.includes(-Infinity);
  return isPlain ? JSON.stringify(cells) : `[${cells.map(cellJson).join()}]`;
}

/** JSON has no infinity, but a number too large for a double is read as one. */
function cellJson(cell: Cell): string {
  if (cell === Infinity) return '1e999';
  return cell === -Infinity ? '-1e999' : JSON.stringify(cell);
}

function sizeOf(table: Table): number {
  const rows = rowCount(table);
  const count = Math.min(rows, SAMPLE_ROWS);
  const sample = Array.from({ length: count }, (_, at) =>
    rowAt(table, Math.floor((at * rows) / count)),
  );
  return count === 0 ? 0 : (JSON.stringify(sample).length * rows) / count;
}
