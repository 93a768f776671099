import { quoteName, quoteValue } from '../../contract/sql-text.ts';
import type { Aliases } from './aliases.ts';
import { hideIdentity, hideValue } from './cells.ts';
import { identityInFile } from './column-names.ts';
import type { Identity } from './known.ts';
import { hideInText } from './text.ts';

const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|--.*|\/\*[^]*?\*\/|\d+\.\d+|\w+/g;
/** After one of these, a value is no longer being compared with the column before it. */
const NEW_CLAUSE = /^(?:and|or|select|from|where|group|having|order|limit|then|else|end)$/i;

/** Hides the values that SQL compares with ids, handles and names, and any that are known. */
export function hideInSql(sql: string, aliases: Aliases): string {
  let compared: Identity | undefined;
  return sql.replace(TOKEN, (token) => {
    if (/^(?:--|\/\*)/.test(token)) return hideInText(token, aliases);
    const [quote] = token;
    const isQuoted = quote === "'" || quote === '"';
    const value = isQuoted ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
    let hidden: string;
    if (quote === "'" || /^\d+$/.test(token)) {
      if (compared) hidden = String(hideIdentity(value, compared, aliases));
      else hidden = isQuoted ? hideValue(value, aliases) : hideInText(value, aliases);
      return hidden === value ? token : quoteValue(hidden);
    }
    compared = NEW_CLAUSE.test(token) ? undefined : (identityInFile(value) ?? compared);
    hidden = hideInText(value, aliases);
    return hidden === value ? token : quoteName(hidden);
  });
}
