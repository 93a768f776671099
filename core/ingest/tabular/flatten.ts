import type { Cell } from '../../contract/table.ts';
import { isObject, unwrap } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';

/** Deeper objects are kept whole, as JSON. */
const DEEPEST = 6;
const WRAPPED = ['$numberLong', '$numberInt', '$numberDouble', '$date'];

/** Gives each value inside an object to `take`, under its dotted path. Lists are kept as JSON. */
export function flatten(
  record: JsonObject,
  take: (path: string, cell: Cell) => void,
  prefix = '',
  depth = 1,
): void {
  for (const key of Object.keys(record)) {
    const value = bare(record[key]);
    if (isPlain(value) && depth < DEEPEST) flatten(value, take, `${prefix}${key}.`, depth + 1);
    else take(prefix + key, cellOf(value));
  }
}

/** The value at a dotted path, which may lead through lists by their indices. */
export function cellAt(record: JsonObject, path: string): Cell {
  let value: unknown = record;
  for (const step of path.split('.')) {
    const holder = typeof value === 'object' ? (value as JsonObject | null) : null;
    value = holder && Object.hasOwn(holder, step) ? holder[step] : null;
  }
  return cellOf(bare(value));
}

function isPlain(value: unknown): value is JsonObject {
  return isObject(value) && !(value instanceof Date) && !ArrayBuffer.isView(value);
}

function bare(value: unknown): unknown {
  if (!isObject(value)) return value;
  return WRAPPED.some((key) => key in value) ? unwrap(value) : (value.$oid ?? value);
}

function cellOf(value: unknown): Cell {
  if (value == null) return null;
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') return exactly(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  return JSON.stringify(value, (_key, inner: unknown) =>
    typeof inner === 'bigint' ? exactly(inner) : inner,
  );
}

function exactly(whole: bigint): Cell {
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole);
}
