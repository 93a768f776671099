import type { Database } from 'better-sqlite3';
import type { Activity } from '../contract/people.ts';
import { periodsFor } from '../ml/periods.ts';
import { KINDS, readTotals } from '../store/contents.ts';
import { postsByHour } from '../store/queries/people.ts';

/** From the start of a period, this many seconds reach into the next. */
const STRIDES = { hour: 3600, day: 86_400, week: 7 * 86_400, month: 31 * 86_400 };

/** An account's posts in every period of the collection, for each kind of post that it has there. */
export function readActivity(db: Database, id: string): Activity {
  const { from, to } = readTotals(db, []);
  if (from === null || to === null) return { unit: 'day', slices: [] };
  const [first, last] = [Date.parse(from) / 1000, Date.parse(to) / 1000];
  const { unit, startOf } = periodsFor(first, last);
  const counts = new Map<string, number>();
  const kinds = new Set<string>();
  for (const { hour, kind, posts } of postsByHour(db, id)) {
    const start = startOf(hour);
    if (start < startOf(first) || start > last) continue;
    kinds.add(kind);
    counts.set(`${start} ${kind}`, (counts.get(`${start} ${kind}`) ?? 0) + posts);
  }
  const labels = KINDS.filter((kind) => kinds.has(kind));
  const slices: Activity['slices'] = [];
  for (let start = startOf(first); start <= last; start = startOf(start + STRIDES[unit])) {
    const key = new Date(start * 1000).toISOString();
    for (const label of labels)
      slices.push({ key, label, posts: counts.get(`${start} ${label}`) ?? 0 });
  }
  return { unit, slices };
}
