import { foldName } from '../source-columns.ts';

// As SQLite reads them: a quote or comment that is left open runs to the end of the text.
const TOKEN = new RegExp(
  [
    String.raw`(?<blank>[ \t\n\v\f\r\ufeff]+|--[^\n]*|/\*[^]*?(?:\*/|$))`,
    String.raw`(?:'[^']*'?)+|(?:"[^"]*"?)+|(?:\x60[^\x60]*\x60?)+|\[[^\]]*\]?`,
    String.raw`[\w$\u0080-\uffff]+|[^]`,
  ].join('|'),
  'g',
);

/** The words, quoted texts and signs of some SQL, in lower case and without its comments. */
export function tokensOf(sql: string): string[] {
  return [...foldName(sql).matchAll(TOKEN)].flatMap((match) =>
    match.groups?.blank ? [] : match[0],
  );
}

/** SQLite takes a name in any of four kinds of quotes. */
export function unquoted(token: string): string {
  const [quote] = token;
  if (quote === '[') return token.slice(1, -1);
  return `'"\``.includes(quote) ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
}

/** Tells whether the SQL may refer to a table. It errs only towards yes. */
export function mentionsIn(sql: string): (table: string) => boolean {
  const names = new Set(tokensOf(sql).map(unquoted));
  return (table) => names.has(foldName(table));
}
