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

const LOOSE = /NaN|Infinity|,\s*[}\]]/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d[\d.eE+-]*|NaN|Infinity)|,(?=\s*[}\]])/g;

/**
 * `JSON.parse`, but a number too large to hold exactly is kept as the text it was written in,
 * the NaN and Infinity that Python writes are `null`, and a comma may follow the last item.
 */
export function parseExactly(json: string): unknown {
  return JSON.parse(json.replace(TOKEN, protect));
}

/** Whether `parseExactly` might read what `JSON.parse` refuses. */
export function mayBeLoose(json: string): boolean {
  return LOOSE.test(json);
}

function protect(token: string): string {
  if (token[0] === '"') return token;
  if (token === ',') return '';
  if (LOOSE.test(token)) return 'null';
  return Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token;
}

/** Takes a value out of MongoDB's wrapping, such as `{"$numberLong": "12"}`. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value)) return value;
  const inner = isObject(value.$date) ? value.$date : value;
  return inner.$numberLong ?? inner.$numberInt ?? inner.$numberDouble ?? inner.$date ?? null;
}
