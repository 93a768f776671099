/** A table or column name as SQL, whatever it contains. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The parser would take a NUL for the end, and a mark of direction would disguise the SQL after it. */
const SPELT_OUT = /([\0\u202a-\u202e\u2066-\u2069])/;

export function quoteValue(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const pieces = value
    .split(SPELT_OUT)
    .map((piece, at) =>
      at % 2 ? `char(${piece.charCodeAt(0)})` : `'${piece.replaceAll("'", "''")}'`,
    );
  return pieces.length === 1 ? pieces[0] : `(${pieces.join(' || ')})`;
}
