import { share } from '../row.ts';
import type { Row } from '../row.ts';
import type { KnownLayout } from './layout.ts';

export const SENTIMENT140_COLUMNS = ['label', 'id', 'date', 'query', 'user', 'text'];

const CELLS = [/^[024]$/, /^\d+$/, /^\w{3} \w{3} \d\d [\d:]{8} [A-Z]{3} \d{4}$/];

/** The published files have no header. */
export function isSentiment140(sample: Row[], width: number): boolean {
  const suits = ({ cells }: Row) => CELLS.every((cell, index) => cell.test(String(cells[index])));
  return width === SENTIMENT140_COLUMNS.length && share(sample, suits) > 0.5;
}

/** The set of Go, Bhayani and Huang. Copies that have a header do not agree on its names. */
export const sentiment140: KnownLayout = {
  name: 'sentiment140',
  signs: ['label polarity target sentiment', 'id ids', 'date', 'query flag', 'user'],
  names: {
    text: 'text',
    id: 'id ids',
    created_at: 'date',
    author_handle: 'user',
  },
};
