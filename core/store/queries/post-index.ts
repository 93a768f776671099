import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { quoteName } from '../../contract/sql-text.ts';
import type { Cell } from '../../contract/table.ts';
import { Growing } from '../../ml/features/growing.ts';
import { Coder } from '../../ml/overview/coded.ts';
import type { Coded, CodedList } from '../../ml/overview/coded.ts';
import { STANDARD_COLUMNS, TIME } from '../../ml/overview/post-index.ts';
import type { PostIndex } from '../../ml/overview/post-index.ts';
import { POST_COLUMNS } from '../post-views.ts';
import { columnsOf } from './relation.ts';

/** A file's column with more different texts than this holds ids or prose, not categories. */
const MOST_TEXTS = 20_000;
const LABEL = 'Indexing the posts';

export function lastKey(db: Database): number {
  return db.prepare<[], number>('SELECT max(roost_key) FROM roost_posts').pluck().get() ?? 0;
}

/** The columns of `posts` that came with the files, and those kept from models. */
export function addedColumns(db: Database): { own: string[]; kept: string[] } {
  const names = db.prepare<[], string>('SELECT name FROM roost_columns WHERE slot IS NOT NULL');
  const fromFiles = new Set(names.pluck().all());
  const added = columnsOf(db, 'posts').slice(POST_COLUMNS.length);
  return {
    own: added.filter((name) => fromFiles.has(name)),
    kept: added.filter((name) => !fromFiles.has(name)),
  };
}

/** With the standard columns and those that are `added`. */
export function readPostIndex(db: Database, added: string[], progress: ReportProgress): PostIndex {
  const columns = readColumns(db, [...STANDARD_COLUMNS, ...added], (label, done) => {
    progress(label, 0.6 * (done ?? 0));
  });
  const list = (done: number, view: string, cells: string) => {
    progress(LABEL, done);
    return readList(db, view, cells);
  };
  const entities = {
    hashtag: list(0.6, 'hashtags', 'tag'),
    mention: list(0.7, 'mentions', 'user_id, handle'),
    domain: list(0.8, 'links', 'domain(url)'),
  };
  progress(LABEL, 0.9);
  return { columns, entities, originals: readOriginals(db) };
}

export function readColumns(
  db: Database,
  names: string[],
  progress: ReportProgress,
): Map<string, Coded> {
  const total = lastKey(db) + 1;
  const cells = names.map((name) => (name === TIME ? `unixepoch(${TIME})` : quoteName(name)));
  const coders: (Coder | null)[] = names.map(() => new Coder());
  const firstAdded = names.filter((name) => STANDARD_COLUMNS.includes(name)).length;
  const rows = db.prepare<[], Cell[]>(
    `SELECT ${[...cells, 'roost_key'].join()} FROM post_facts ORDER BY roost_key`,
  );
  let key = 0;
  for (const row of names.length > 0 ? rows.raw().iterate() : []) {
    for (; key < Number(row[names.length]); key++) for (const coder of coders) coder?.push(null);
    if (key++ % 8192 === 1) progress(LABEL, key / total);
    for (let at = 0; at < coders.length; at++) {
      if (at >= firstAdded && !suits(row[at], coders[at])) coders[at] = null;
      coders[at]?.push(row[at]);
    }
  }
  for (; key < total; key++) for (const coder of coders) coder?.push(null);
  return new Map(coders.flatMap((coder, at) => (coder ? [[names[at], coder.finish()]] : [])));
}

/** Whole numbers that a double would round are ids, and SQL alone compares those exactly. */
function suits(cell: unknown, coder: Coder | null): boolean {
  if (typeof cell === 'number') return Math.abs(cell) <= Number.MAX_SAFE_INTEGER;
  return cell === null || (typeof cell === 'string' && (coder?.distinct ?? 0) < MOST_TEXTS);
}

/** Each value counts once for a post. A second cell is its name. */
function readList(db: Database, view: string, cells: string): CodedList {
  const rows = db.prepare<[], [key: number, value: string | null, name?: string | null]>(
    `SELECT roost_key, ${cells} FROM ${view} CROSS JOIN roost_posts ON id = post_id`,
  );
  const [coder, owners] = [new Coder(), new Growing(Uint32Array)];
  const names = new Map<Cell, string>();
  const seen = new Set<string>();
  let last = 0;
  for (const [key, value, name] of rows.raw().iterate()) {
    if (key !== last) seen.clear();
    last = key;
    if (value === null || seen.has(value)) continue;
    seen.add(value);
    coder.push(value);
    owners.push(key);
    if (name) names.set(value, name);
  }
  const list = { ...coder.finish(), owners: owners.finish() };
  if (names.size === 0) return list;
  return { ...list, names: Array.from(list.values, (value) => names.get(value) ?? null) };
}

function readOriginals(db: Database): Uint32Array {
  const originals = new Uint32Array(lastKey(db) + 1);
  const pairs = db.prepare<[], [number, number]>(
    `SELECT retweet.roost_key, original.roost_key FROM roost_posts AS retweet
     CROSS JOIN roost_posts AS original ON original.id = retweet.retweet_of`,
  );
  for (const [retweet, original] of pairs.raw().iterate()) originals[retweet] = original;
  return originals;
}
