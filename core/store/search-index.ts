import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../contract/progress.ts';
import { GAP, wordsOf } from '../contract/search.ts';
import type { Phrase, Search } from '../contract/search.ts';
import { writeWhole } from '../files/whole-file.ts';
import { lastKey } from './queries/post-index.ts';
import { inOneCell } from './queries/post-keys.ts';

/**
 * An FTS5 index of the posts, by their keys, in a file of its own. It is given the words ready cut
 * and folded, so that it finds just what `matches` does.
 */
export function writeSearchIndex(db: Database, path: string, progress: ReportProgress) {
  return writeWhole(path, (partial) => {
    const index = new Sqlite(partial);
    try {
      index.exec(`
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        CREATE VIRTUAL TABLE words USING fts5(
          text, content = '', columnsize = 0, tokenize = "ascii tokenchars '#@$_${GAP}'");
        INSERT INTO words (words, rank) VALUES ('hashsize', 33554432)`);
      const insert = index.prepare('INSERT INTO words (rowid, text) VALUES (?, ?)');
      const texts = db.prepare<[], [number, string]>(
        `SELECT roost_key, text FROM roost_posts WHERE text <> '' ORDER BY roost_key`,
      );
      const total = lastKey(db);
      let done = 0;
      index.transaction(() => {
        for (const [key, text] of texts.raw().iterate()) {
          if (done++ % 4096 === 0) progress('Indexing the words', key / total);
          insert.run(BigInt(key), wordsOf(text).join(' '));
        }
      })();
    } finally {
      index.close();
    }
  });
}

/** The keys of the posts that have what is wanted (`null` if nothing is), and of those that have what is not. */
export function searchIndex(path: string, { wanted, unwanted }: Search) {
  const index = new Sqlite(path, { readonly: true });
  const keys = (query: string) => inOneCell<number>(index, 'rowid', 'words(?)', query);
  try {
    return {
      wanted: wanted.length > 0 ? keys(wanted.map(anyOf).join(' AND ')) : null,
      unwanted: unwanted.length > 0 ? keys(anyOf(unwanted)) : [],
    };
  } finally {
    index.close();
  }
}

/** No word holds a quotation mark. */
function anyOf(phrases: Phrase[]): string {
  const quoted = phrases.map(({ words, isPrefix }) => `"${words.join(' ')}"${isPrefix ? '*' : ''}`);
  return `(${quoted.join(' OR ')})`;
}
