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

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d[\d.eE+-]*|NaN|Infinity)/g;

/**
 * `JSON.parse`, but a number too large to hold exactly is kept as the text it was written in, and
 * the NaN and Infinity that Python writes are `null`.
 */
export function parseExactly(json: string): unknown {
  return JSON.parse(json.replace(STRING_OR_NUMBER, protect));
}

export function mayHoldNonFinite(json: string): boolean {
  return json.includes('NaN') || json.includes('Infinity');
}

function protect(token: string): string {
  if (token[0] === '"') return token;
  if (mayHoldNonFinite(token)) return 'null';
  return Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token;
}

/** Takes a value out of MongoDB's wrapping, such as `{"$numberLong": "12"}`. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value)) return value;
  const inner = isObject(value.$date) ? value.$date : value;
  return inner.$numberLong ?? inner.$numberInt ?? inner.$numberDouble ?? inner.$date ?? null;
}
