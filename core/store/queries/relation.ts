import type { Database } from 'better-sqlite3';
import { conditionOf } from '../../contract/chips.ts';
import type { Chip } from '../../contract/chips.ts';
import { RoostError } from '../../contract/errors.ts';
import type { Sort } from '../../contract/requests.ts';
import { narrowed } from '../../contract/table.ts';
import type { Cell, ExactCell } from '../../contract/table.ts';
import { quoteName } from '../../contract/sql-text.ts';
import { columnsOf } from '../columns.ts';
import { select } from '../selection.ts';

/** Rows that can be paged, sorted and exported: the posts, or a table of a result. */
export interface Relation {
  from: string;
  /** An indexed integer that names a row and gives the natural order. */
  key: string;
  columns: string[];
  filter?: { condition: string; values: Cell[] };
}

export { columnsOf };

export const BY_AUTHOR = 'author_id = ?';
export const WITH_TAG = 'id IN (SELECT post_id FROM hashtags WHERE tag = ?)';

export function postsRelation(
  db: Database,
  only: { authorId?: string; tag?: string; chips?: Chip[] },
): Relation {
  const value = only.authorId ?? only.tag;
  const { where } = select(db, conditionOf(only.chips ?? []));
  const tests = where === null ? [] : [`(${where}\n)`];
  if (value !== undefined) tests.push(only.authorId === undefined ? WITH_TAG : BY_AUTHOR);
  const filter = { condition: tests.join(' AND '), values: value === undefined ? [] : [value] };
  return {
    from: 'post_facts',
    key: 'roost_key',
    columns: columnsOf(db, 'posts'),
    filter: tests.length > 0 ? filter : undefined,
  };
}

export function tableRelation(
  db: Database,
  table: string,
  only: Record<string, Cell> = {},
): Relation {
  const whole = { from: table, key: '_rowid_', columns: columnsOf(db, table) };
  if (whole.columns.length === 0) {
    throw new RoostError('usage', `There is no table "${table}".`, 'Choose one of those listed.');
  }
  const tests = Object.keys(only).map((column) => `${columnName(whole, column)} = ?`);
  if (tests.length === 0) return whole;
  return { ...whole, filter: { condition: tests.join(' AND '), values: Object.values(only) } };
}

export function countRows(db: Database, relation: Relation): number {
  return filtered<number>(db, relation, 'count(*)').pluck().all()[0];
}

export function lastKeyOf(db: Database, { from, key }: Relation): number {
  return (
    db
      .prepare<[], number>(`SELECT max(${key}) FROM ${quoteName(from)}`)
      .pluck()
      .get() ?? 0
  );
}

/** The keys in their natural order, without reading them, if they run from 1 with no gap. */
export function unbrokenKeys(
  db: Database,
  relation: Relation,
  isSure: boolean,
): Uint32Array | null {
  if (relation.filter) return null;
  const last = lastKeyOf(db, relation);
  if (!isSure && countRows(db, relation) !== last) return null;
  const keys = new Uint32Array(last);
  for (let at = 0; at < last; at++) keys[at] = at + 1;
  return keys;
}

export function orderedKeys(db: Database, relation: Relation, sort: Sort): Float64Array {
  const statement = ordered<number>(db, relation, relation.key, sort);
  return Float64Array.from(statement.pluck().iterate());
}

export function* orderedRows(db: Database, relation: Relation, sort: Sort): Generator<ExactCell[]> {
  const statement = ordered<ExactCell[]>(db, relation, selectList(relation), sort);
  for (const row of statement.raw().safeIntegers().iterate()) yield row.map(narrowed);
}

/** An integer too large for a double is given as its digits. */
export function rowsByKey(db: Database, relation: Relation, keys: Iterable<number>): Cell[][] {
  const { from, key } = relation;
  const row = db.prepare<[number], ExactCell[]>(
    `SELECT ${selectList(relation)} FROM ${quoteName(from)} WHERE ${key} = ?`,
  );
  const rows = Array.from(keys).flatMap((value) => row.raw().safeIntegers().all(value));
  return rows.map((cells) =>
    cells.map(narrowed).map((cell) => (typeof cell === 'bigint' ? String(cell) : cell)),
  );
}

function selectList(relation: Relation): string {
  return relation.columns.map(quoteName).join(', ');
}

function columnName(relation: Relation, column: string): string {
  if (relation.columns.includes(column)) return quoteName(column);
  throw new RoostError(
    'usage',
    `There is no column "${column}".`,
    'Choose one of the table’s own.',
  );
}

function ordered<Row>(db: Database, relation: Relation, list: string, sort: Sort) {
  const direction = sort?.descending ? 'DESC' : 'ASC';
  const first = sort
    ? `${columnName(relation, sort.column)} COLLATE NOCASE ${direction} NULLS LAST,`
    : '';
  return filtered<Row>(db, relation, list, `ORDER BY ${first} ${relation.key}`);
}

function filtered<Row>(db: Database, { from, filter }: Relation, list: string, order = '') {
  const where = filter ? `WHERE ${filter.condition}` : '';
  return db
    .prepare<unknown[], Row>(`SELECT ${list} FROM ${quoteName(from)} AS posts ${where} ${order}`)
    .bind(...(filter ? filter.values : []));
}
