import type { Database } from 'better-sqlite3';
import type { Person } from '../../contract/people.ts';
import { prepared } from '../prepared.ts';
import { authorsCalled } from './network-nodes.ts';
import { TAKEN_UP } from './people-acts.ts';

const MOST_FOUND = 8;
/** Posts are counted for only this many matches: the best, and of those the most prolific. */
const MOST_COUNTED = 2000;

export function bareHandle(text: string): string {
  return text.trim().replace(/^[@＠]/, '');
}

export function readPerson(db: Database, id: string): Person {
  const profile = prepared<[string], Person>(db, 'SELECT id, handle, name FROM users WHERE id = ?');
  return profile.get(id) ?? { id, handle: null, name: null };
}

/** The accounts that an id or a handle may stand for: by id, else by present, else by any handle. */
export function accountsCalled(db: Database, text: string): string[] {
  const handle = bareHandle(text);
  const ids = (sql: string, value: string) => () =>
    db.prepare<[string], string>(`${sql} ORDER BY 1`).pluck().all(value);
  const ways = [
    ids('SELECT id FROM users WHERE id = ?', text.trim()),
    ids('SELECT id FROM users WHERE handle = ? COLLATE NOCASE', handle),
    () => authorsCalled(db, handle),
    ids('SELECT DISTINCT user_id FROM mentions WHERE lower(?) IN (user_id, lower(handle))', handle),
  ];
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}

/** A whole id or handle comes first, then a whole name, then a start, then any part. */
export function searchPeople(db: Database, text: string): Person[] {
  const wanted = bareHandle(text);
  if (wanted === '') return [];
  const { operator, any, whole } = caselessPattern(wanted);
  const fits = (column: string, pattern: string) => `${column} ${operator(pattern)}`;
  const either = (pattern: string) => `${fits('handle', pattern)} OR ${fits('name', pattern)}`;
  return db
    .prepare<[Record<string, string>], Person>(
      `SELECT id, handle, name FROM (
         SELECT id, handle, name,
           CASE WHEN id = :wanted OR ${fits('handle', ':whole')} THEN 0
             WHEN ${fits('name', ':whole')} THEN 1 WHEN ${either(':start')} THEN 2 ELSE 3 END AS fit
         FROM users WHERE ${either(':part')} OR ${fits('id', ':start')}
         ORDER BY fit, statuses DESC, id LIMIT ${MOST_COUNTED}
       ) AS found
       ORDER BY fit, (SELECT count(*) FROM roost_posts WHERE author_id = found.id) DESC, id
       LIMIT ${MOST_FOUND}`,
    )
    .all({ wanted, whole, start: whole + any, part: any + whole + any });
}

/** LIKE is quicker, but ignores the case of ASCII letters only. */
function caselessPattern(text: string) {
  if (/^[ -~]*$/.test(text)) {
    const whole = text.replace(/[\\%_]/g, '\\$&');
    return { operator: (pattern: string) => `LIKE ${pattern} ESCAPE '\\'`, any: '%', whole };
  }
  const whole = text.replace(/[\p{L}*?[]/gu, (one) => {
    const cases = [one, one.toLowerCase(), one.toUpperCase()];
    return `[${cases.filter((form) => form.length === one.length).join('')}]`;
  });
  return { operator: (pattern: string) => `GLOB ${pattern}`, any: '*', whole };
}

/** The author of the first fitting post from `share` of the way through, so the active come more. */
export function personAt(db: Database, share: number): Person | null {
  const last = db
    .prepare<[], number | null>('SELECT max(roost_key) FROM roost_posts')
    .pluck()
    .get();
  const start = Math.floor(share * ((last ?? 0) + 1));
  for (const fitting of [`collected AND (${TAKEN_UP} IS NOT NULL OR roost_mentions > 0)`, 'TRUE']) {
    const next = db
      .prepare<[number], string>(
        `SELECT author_id FROM roost_posts
         WHERE roost_key >= ? AND +author_id IS NOT NULL AND ${fitting} ORDER BY roost_key LIMIT 1`,
      )
      .pluck();
    const id = next.get(start) ?? next.get(0);
    if (id !== undefined) return readPerson(db, id);
  }
  return null;
}

/** How many posts of each kind an account has in each hour, which is in seconds since 1970. */
export function postsByHour(db: Database, id: string) {
  return db
    .prepare<[string], { hour: number; kind: string; posts: number }>(
      `SELECT unixepoch(substr(created_at, 1, 13) || ':00') AS hour, kind, count(*) AS posts
       FROM roost_posts WHERE author_id = ? AND hour IS NOT NULL GROUP BY hour, kind`,
    )
    .all(id);
}
