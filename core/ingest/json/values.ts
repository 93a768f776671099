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

/** Takes a value out of MongoDB's wrapping, such as `{"$numberLong": "12"}`. */
export function unwrap(value: unknown): unknown {
  if (!isObject(value)) return value;
  const inner = isObject(value.$date) ? value.$date : value;
  return inner.$numberLong ?? inner.$numberInt ?? inner.$numberDouble ?? inner.$date ?? null;
}
