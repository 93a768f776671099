export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const EMPTY: JsonObject = Object.freeze({});

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : EMPTY;
}

export function objectsOf(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function hasOnly(record: JsonObject, keys: ReadonlySet<string>): boolean {
  return Object.keys(record).every((key) => keys.has(key));
}

const WRAPPINGS = ['$numberLong', '$numberInt', '$numberDouble', '$numberDecimal', '$oid', '$date'];

/** Takes a value out of MongoDB's wrapping, such as `{"$numberLong": "12"}`. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value)) return value;
  const key = WRAPPINGS.find((name) => name in value);
  return key ? unwrap(value[key]) : null;
}

/** The same at every depth, with wrapped numbers as numbers where that keeps them exact. */
export function unwrapAll(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unwrapAll);
  if (!isObject(value)) return value;
  const entries = Object.entries(value);
  if (entries.length !== 1 || !WRAPPINGS.includes(entries[0][0])) {
    return Object.fromEntries(entries.map(([key, inner]) => [key, unwrapAll(inner)]));
  }
  const [key, inner] = entries[0];
  const isNumber = key.startsWith('$number') && typeof inner === 'string';
  const isExact = isNumber && Math.abs(Number(inner)) <= Number.MAX_SAFE_INTEGER;
  return isExact ? Number(inner) : unwrapAll(inner);
}
