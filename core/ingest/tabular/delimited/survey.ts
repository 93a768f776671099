import { RoostError } from '../../../contract/errors.ts';
import type { ImportOptions } from '../../../contract/import-options.ts';
import { isKnownName } from '../header.ts';
import { share } from '../row.ts';
import { filled, looksLikeTweets } from '../values/kinds.ts';
import { earlyRecords, findQuoting, findSeparator } from './dialect.ts';
import type { Dialect } from './dialect.ts';
import { lineEndOf } from './lines.ts';
import { COMMENT } from './records.ts';
import { shapeOf } from './shape.ts';
import type { Shape } from './shape.ts';

const RECORDS_SURVEYED = 1_000;
/** Excel reads the separator from such a first line. */
const DECLARATION = /^"?sep=(.)"?\s*$/i;
/** No line holds it, so it leaves a list of texts in one column. */
export const NO_SEPARATOR = '\n';

export interface Survey {
  dialect: Dialect;
  shape: Shape;
  hasStrayQuotes: boolean;
}

/** Works out how the text is laid out from its start. `null` if it is no table. */
export function survey(head: string, isAll: boolean, options: ImportOptions): Survey | null {
  const end = lineEndOf(head);
  const all = head.replace(/^\ufeff/, '').split(end);
  if (!isAll && all.length > 1) all.pop();

  const declared = DECLARATION.exec(all[0])?.[1];
  let first = declared ? 1 : 0;
  while (first < all.length - 1 && (all[first].trim() === '' || COMMENT.test(all[first]))) first++;
  // In Matrix Market's format, the first line after the comments gives the matrix's size.
  if (all[0].startsWith('%%MatrixMarket')) first++;
  const lines = all.slice(first);

  const separator =
    chosen(options.separator) ?? declared ?? findSeparator(lines, end) ?? NO_SEPARATOR;
  const dialect = { separator, quoting: findQuoting(lines, separator, end), end };
  const records = earlyRecords(lines, dialect, RECORDS_SURVEYED).filter(
    ({ ahead, cells }) => cells.length > 1 || !COMMENT.test(lines[ahead]),
  );
  const isAsked = (options.as ?? options.header ?? options.map) !== undefined;
  if (records.length === 0) return null;
  if (
    separator === NO_SEPARATOR &&
    !isAsked &&
    !isList(filled(records.map(({ cells }) => cells[0])))
  )
    return null;

  // Published networks name their columns in the last comment, and NumPy does too.
  const comment = all
    .slice(declared ? 1 : 0, first)
    .map((line) => line.replace(/^[#%]+\s*/, ''))
    .slice(-1);
  const words = earlyRecords(comment, dialect, 1).at(0)?.cells ?? null;
  const commented = separator !== ' ' || words?.some(isKnownName) ? words : null;
  const shape = shapeOf(records, options.header, commented);
  return {
    dialect,
    shape: {
      ...shape,
      skipped: first + shape.skipped,
      titles: shape.titles.map((ahead) => first + ahead),
    },
    hasStrayQuotes: records.some(({ isBroken }) => isBroken),
  };
}

function chosen(separator: string | undefined): string | undefined {
  if (separator === undefined || /^[^"\r\n]$/.test(separator)) return separator;
  if (/^(\\t|tab)$/i.test(separator)) return '\t';
  const hint = 'Give one character other than a quote, such as ; or a space.';
  throw new RoostError('usage', `"${separator}" cannot be a separator.`, hint);
}

/** Lines with no columns are data if they are named, or are tweets or numbers, and not any prose. */
function isList(texts: string[]): boolean {
  const isNumbers = share(texts.slice(1), (text) => /^-?[\d.]+$/.test(text)) >= 0.9;
  return texts.length > 1 && (isKnownName(texts[0]) || isNumbers || looksLikeTweets(texts));
}
