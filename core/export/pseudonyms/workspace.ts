import type { Database } from 'better-sqlite3';
import stopWords from 'stopwords-iso' with { type: 'json' };
import { quoteName } from '../../contract/sql-text.ts';
import { POST_COLUMNS } from '../../store/post-views.ts';
import { columnsOf } from '../../store/queries/relation.ts';
import { readTables } from '../../store/tables.ts';
import { LEAST_TELLING_ID } from './aliases.ts';
import { identityInFile, LISTED } from './column-names.ts';
import { readKey } from './key.ts';
import { Known } from './known.ts';
import type { Identity } from './known.ts';
import { Pseudonymiser } from './pseudonymiser.ts';
import { foldName } from './words.ts';

const POST_IDS =
  'id retweet_of reply_to quote_of author_id reply_to_user_id roost_retweeted_user_id';
/** A double is off by no more than this from an id of 19 digits. */
const MOST_ROUNDING = 2048n;

/** For anything made from this workspace, which must stay open while it is in use. */
export function pseudonymiserFor(db: Database, keyFile: string): Pseudonymiser {
  return new Pseudonymiser(readKey(keyFile), readKnown(db));
}

export function readKnown(db: Database): Known {
  const known = new Known(ordinaryWords(db), roundedIdFinder(db));
  const rows = (sql: string) => db.prepare<[], (string | null)[]>(sql).raw().iterate();
  const add = (is: Identity, value: string | null) => {
    if (value !== null) known.add(is, value);
  };
  // A source that was outvoted may show an account under an earlier handle or name.
  for (const suffix of ['', '_parts']) {
    for (const [id, handle, name] of rows(`SELECT id, handle, name FROM roost_users${suffix}`)) {
      add('id', id);
      add('handle', handle);
      add('name', name);
      if (handle && id?.startsWith('did:')) known.dids.set(handle.toLowerCase(), id);
    }
  }
  const posts = `SELECT author_handle, roost_mention_list, ${POST_IDS.replaceAll(' ', ', ')}`;
  for (const [handle, mentions, ...ids] of rows(`${posts} FROM roost_posts`)) {
    for (const id of ids) add('id', id);
    add('handle', handle);
    for (const [id, called] of JSON.parse(mentions ?? '[]') as (string | null)[][]) {
      add('id', id);
      add('handle', called);
    }
  }
  addOwnColumns(db, known);
  return known;
}

/** What the files' own columns and tables hold under names such as `user_id` or `screen_name`. */
function addOwnColumns(db: Database, known: Known): void {
  const extras = columnsOf(db, 'posts').filter((name) => !POST_COLUMNS.includes(name));
  const tables = [{ name: 'posts', columns: extras, kind: 'posts' }, ...readTables(db)];
  for (const { name, columns, kind } of tables) {
    for (const column of columns) {
      const is = identityInFile(column, columns);
      if (!is) continue;
      const [field, table] = [column, name].map(quoteName);
      const sql = `SELECT CAST(${field} AS TEXT) FROM ${table} WHERE ${field} IS NOT NULL`;
      for (const value of db.prepare<[], string>(sql).pluck().iterate()) {
        // It gets the pseudonym that it has as a link in a text.
        if (value.includes('://t.co/')) continue;
        const isWhole = is === 'name' || kind === 'edges' || !/[,;|[(]|^\S+$/.test(value);
        for (const one of isWhole ? [value] : (value.match(LISTED) ?? [])) {
          // Rows numbered from 1 would make every small number look like an id.
          if (kind === 'edges' || !(Number(one) < LEAST_TELLING_ID)) known.add(is, one);
        }
      }
    }
  }
}

/** The codes of the workspace's languages, and the commonest words of each. */
function ordinaryWords(db: Database): string[] {
  const sql = 'SELECT DISTINCT lang FROM roost_posts WHERE lang IS NOT NULL';
  const codes = ['en', ...db.prepare<[], string>(sql).pluck().all()];
  const lists = new Map<string, string[]>(Object.entries(stopWords));
  return codes.flatMap((code) => [foldName(code), ...(lists.get(code) ?? [])]);
}

function roundedIdFinder(db: Database): Known['idRoundedTo'] {
  const near = db
    .prepare<{ low: string; high: string }, string>(
      `SELECT id FROM roost_users WHERE id BETWEEN :low AND :high
       UNION ALL SELECT id FROM roost_posts WHERE id BETWEEN :low AND :high`,
    )
    .pluck();
  return (value) => {
    if (value >= 1e20) return undefined;
    const [low, high] = [-MOST_ROUNDING, MOST_ROUNDING].map((by) => String(BigInt(value) + by));
    return near.all({ low, high }).find((id) => Number(id) === value);
  };
}
