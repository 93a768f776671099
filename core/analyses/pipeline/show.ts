import type { Cell, Column, Table } from '../../contract/table.ts';
import { formatNumber } from '../../contract/words.ts';
import { scoresOfClass } from '../../ml/evaluate/curves.ts';
import type { FrameColumn, TokensColumn, VectorColumn } from '../../ml/pipeline/frame.ts';
import { foldName, numbered } from '../../store/source-columns.ts';

const MOST_SHOWN = 8;
const WIDEST_SPREAD = 100;

/** Tokens and vectors are written out in short. */
export function shownValues(column: FrameColumn): Column {
  if (column.kind === 'text') return column.values;
  if (column.kind === 'number')
    return column.values.map((value) => (Number.isFinite(value) ? value : NaN));
  return Array.from({ length: column.offsets.length - 1 }, (_, row): Cell =>
    column.kind === 'tokens' ? showTokens(column, row) : showVector(column, row),
  );
}

/** The column as it shows, and then each feature of a narrow vector as NAME_0, NAME_1… */
export function spreadOut(name: string, column: FrameColumn): Table {
  const width = column.kind === 'vector' && column.width <= WIDEST_SPREAD ? column.width : 0;
  const features = Array.from({ length: width }, (_, feature) => ({
    name: `${name}_${feature}`,
    values: column.kind === 'vector' ? scoresOfClass(column, feature) : [],
  }));
  return [{ name, values: shownValues(column) }, ...features];
}

/** SQLite, which holds a result, takes names that differ only in case for one. */
export function withDistinctNames(table: Table): Table {
  const taken = new Set<string>();
  return table.map(({ name, values }) => {
    const free = numbered(name, (candidate) => taken.has(foldName(candidate)));
    taken.add(foldName(free));
    return { name: free, values };
  });
}

function showTokens({ terms, offsets, ids }: TokensColumn, row: number): string {
  const own = ids.subarray(offsets[row], offsets[row + 1]);
  return inShort(
    Array.from(own.subarray(0, MOST_SHOWN), (id) => terms[id]),
    own.length,
  );
}

function showVector({ width, offsets, indices, values, names }: VectorColumn, row: number): string {
  const [start, end] = [offsets[row], offsets[row + 1]];
  const shown = (value: number) =>
    Number.isFinite(value) ? formatNumber(value).replaceAll(',', '') : 'missing';
  const isDense = width <= MOST_SHOWN || end - start === width;
  const entries = new Array<string>(isDense ? Math.min(width, MOST_SHOWN) : 0).fill('0');
  for (let at = start; at < Math.min(end, start + MOST_SHOWN); at++) {
    if (isDense) entries[indices[at]] = shown(values[at]);
    else entries.push(`${names?.[indices[at]] ?? indices[at]}: ${shown(values[at])}`);
  }
  return inShort(entries, isDense ? width : end - start);
}

function inShort(entries: string[], count: number): string {
  const more = count > entries.length ? `, … ${count - entries.length} more` : '';
  return `[${entries.join(', ')}${more}]`;
}
