import type { ImportOptions } from '../../contract/import-options.ts';
import type { Cell } from '../../contract/table.ts';
import { formatCount } from '../../contract/words.ts';
import type { JsonObject } from '../json/values.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Sink } from '../sink.ts';
import { cellAt, flatten } from './flatten.ts';
import { tooManyColumns, UniqueNames } from './names.ts';
import { SAMPLE_BYTES, SAMPLE_ROWS, TableReader } from './table-reader.ts';

export interface ObjectReader {
  take(record: JsonObject, line: number, size: number): void;
  finish(): void;
}

interface Flat {
  values: Map<string, Cell>;
  line: number;
  size: number;
}

/** Reads objects of no known format as a table, with a column for each dotted path. */
export function readObjects(
  options: ImportOptions,
  sink: Sink,
  about: { format: string; encoding: string | null },
): ObjectReader {
  const asked = [...(options.fields ?? []), ...Object.values(options.map ?? {})].filter(Boolean);
  const names = new UniqueNames();
  const nameOf = (path: string) => names.claim(path.replace(/[\s\0]+/g, ' ').trim() || 'column');
  let held: Flat[] = [];
  let heldBytes = 0;
  let paths = new Set<string>();
  let reader: TableReader | null = null;

  function pass(to: TableReader, { values, line, size }: Flat): void {
    const added = [...values.keys()].filter(
      (path) => !paths.has(path) && values.get(path) !== null,
    );
    if (paths.size + added.length > MAX_COLUMNS) {
      sink.reject(line, `Its keys would make over ${formatCount(MAX_COLUMNS)} columns.`);
      return;
    }
    for (const path of added) paths.add(path);
    const row = { cells: Array.from(paths, (path) => values.get(path) ?? null), line, size };
    for (const path of added) to.addColumn(nameOf(path), row);
    to.take(row);
  }

  function start(): TableReader {
    paths = pathsIn(held);
    const origin = { ...about, separator: null, header: null, mayBeEscaped: false };
    const started = new TableReader(Array.from(paths, nameOf), origin, options, sink);
    for (const flat of held) pass(started, flat);
    held = [];
    return started;
  }

  return {
    take(record, line, size) {
      const values = new Map<string, Cell>();
      flatten(record, (path, cell) => values.set(path, cell));
      for (const path of asked) {
        const cell = values.has(path) ? null : cellAt(record, path);
        if (cell !== null) values.set(path, cell);
      }
      if (values.size === 0) {
        sink.reject(line, 'It is an empty object.');
        return;
      }
      if (reader) {
        pass(reader, { values, line, size });
        return;
      }
      if (values.size > MAX_COLUMNS) throw tooManyColumns();
      heldBytes += size;
      const count = held.push({ values, line, size });
      if (count >= SAMPLE_ROWS || heldBytes >= SAMPLE_BYTES) reader = start();
    },
    finish: () => (reader ?? start()).finish(),
  };
}

/** A key that is `null` here and an object there gets no column of its own. */
function pathsIn(records: Flat[]): Set<string> {
  const hasValue = new Map<string, boolean>();
  for (const { values } of records) {
    for (const [path, cell] of values)
      hasValue.set(path, hasValue.get(path) === true || cell !== null);
    if (hasValue.size > 2 * MAX_COLUMNS) throw tooManyColumns();
  }
  const all = [...hasValue.keys()];
  const paths = all.filter(
    (path) => hasValue.get(path) === true || !all.some((other) => other.startsWith(`${path}.`)),
  );
  if (paths.length > MAX_COLUMNS) throw tooManyColumns();
  return new Set(paths);
}
