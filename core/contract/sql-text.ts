/** A table or column name as SQL, whatever it contains. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A value as SQL. The parser would take a NUL for the end of the statement. */
export function quoteValue(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const pieces = value.split('\0').map((piece) => `'${piece.replaceAll("'", "''")}'`);
  return pieces.length === 1 ? pieces[0] : `(${pieces.join(' || char(0) || ')})`;
}
