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

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** `JSON.parse`, but a number too large to hold exactly is kept as the text it was written in. */
export function parseExactly(json: string): unknown {
  const quote = (token: string) =>
    token[0] !== '"' && Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token;
  return JSON.parse(json.replace(STRING_OR_NUMBER, quote));
}
