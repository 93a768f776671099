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
