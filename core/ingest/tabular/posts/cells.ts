import type { Cell } from '../../../contract/table.ts';
import type { Sighting } from '../../../store/sighting.ts';
import { idOf, isRoundedId, printsAsDouble } from '../../fields/ids.ts';
import { share } from '../row.ts';
import { filled, isMissing, isMissingNumber } from '../values/kinds.ts';

export const STATUS_URL =
  /^https?:\/\/(?:[\w.]+\.)?(?:twitter|x)\.com\/(?:#!\/)?(\w+)\/(?:web\/)?status(?:es)?\/(\d+)/i;

const GNIP_PREFIX = /^(tag:search\.twitter\.com,2005|id:twitter\.com):/;

const TRUE = /^(true|t|yes|y|1(\.0)?|wahr|vrai|verdadero)$/i;
const FALSE = /^(false|f|no|n|0(\.0)?|falsch|faux|falso)$/i;

export function truthOf(cell: Cell): boolean | null {
  const text = String(cell).trim();
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : null;
}

/** The kind that a cell such as "Retweet" or "QUOTE_TWEET" names. */
export function kindNamed(cell: Cell): Sighting['kind'] {
  const text = String(cell).trim();
  if (/^(re-?tweet(ed)?|repost|share|rt)$/i.test(text)) return 'retweet';
  if (/^(reply|replied[_ ]?to)$/i.test(text)) return 'reply';
  return /^quoted?([_ ]?tweet)?$/i.test(text) ? 'quote' : undefined;
}

/** Takes a handle with its @, or the address of its profile. */
export function handleOf(cell: Cell): string | null {
  if (isMissing(cell) || cell === 'None') return null;
  return (
    String(cell)
      .trim()
      .replace(/^(https?:\/\/\S+\/|@)+/, '') || null
  );
}

/** An id that has lost digits. It is not the id of anything, and must match no other. */
export const ROUNDED = Symbol('rounded');

export type IdReader = (cell: Cell) => string | typeof ROUNDED | null;

/** One id that ends in zeros may be true. A column of them has been through a spreadsheet. */
export function idReader(sample: Cell[]): IdReader {
  const long = filled(sample).filter((text) => /^\d{18,20}$/.test(text));
  const isPadded = long.length >= 2 && share(long, printsAsDouble) > 0.8;
  return (cell) => {
    if (cell === null || isMissingNumber(cell)) return null;
    // Excel keeps the digits of ="123", and a link stands for the post that it leads to.
    const text = String(cell)
      .trim()
      .replace(/^="(.*)"$|^"(\d+)"$/, '$1$2')
      .replace(GNIP_PREFIX, '');
    // No double has these digits, so they have not been through one.
    const [, whole] = /^(\d{16,20})\.0+$/.exec(text) ?? [];
    if (whole && ![String(Number(whole)), String(BigInt(Number(whole)))].includes(whole))
      return whole;
    if (isRoundedId(cell) || (isPadded && printsAsDouble(text))) return ROUNDED;
    return STATUS_URL.exec(text)?.[2] ?? idOf(text);
  };
}
