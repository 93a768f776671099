import { keyOf } from '../names.ts';
import type { Table } from '../plan.ts';
import { dmiTcat } from './dmi-tcat.ts';
import type { KnownLayout } from './layout.ts';
import { rtweet } from './rtweet.ts';
import { sentiment140 } from './sentiment140.ts';
import { snscrape } from './snscrape.ts';
import { tags } from './tags.ts';
import { twarcCsv } from './twarc-csv.ts';
import { twint } from './twint.ts';
import { twitteR } from './twitter-r.ts';
import { twitwi } from './twitwi.ts';
import { xArchiveCsv } from './x-archive-csv.ts';

const LAYOUTS = [
  twitteR,
  rtweet,
  twarcCsv,
  twitwi,
  tags,
  dmiTcat,
  sentiment140,
  xArchiveCsv,
  twint,
  snscrape,
];

export function knownLayout({ columns }: Table): KnownLayout | null {
  const keys = new Set(columns.map(keyOf));
  const has = (names = '') => names.split(' ').some((name) => keys.has(keyOf(name)));
  return LAYOUTS.find(({ signs, names }) => has(names.text) && signs.every(has)) ?? null;
}
