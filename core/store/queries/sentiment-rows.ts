import type { Database } from 'better-sqlite3';
import { quoteName } from '../../contract/sql-text.ts';
import type { Selection } from '../selection.ts';
import { sourceQuery } from './model-source.ts';
import { fromSelected } from './network-links.ts';

export type PostRow = [
  id: string,
  text: string,
  createdAt: string | null,
  authorId: string | null,
  /** A JSON list, or `null` for none. */
  hashtags: string | null,
];

const HAS_TEXT = `trim(text, char(9, 10, 13, 32)) <> ''`;

/** The selected collected posts that have a text, in the order of import. */
export function postsToScore(data: Selection): IterableIterator<PostRow> {
  return data.db
    .prepare<[], PostRow>(
      `SELECT id, text, created_at, author_id, iif(roost_hashtags > 0, roost_hashtag_list, NULL)
       ${fromSelected(data, HAS_TEXT)} ORDER BY roost_key`,
    )
    .raw()
    .iterate();
}

/** Some thousands of the selected posts, from all over the collection. */
export function languageSample(
  data: Selection,
  posts: number,
): { text: string; lang: string | null }[] {
  const step = Math.ceil(posts / 5000) || 1;
  return data.db
    .prepare<[], { text: string; lang: string | null }>(
      `SELECT text, lang ${fromSelected(data, `roost_key % ${step} = 0 AND ${HAS_TEXT}`)}`,
    )
    .all();
}

/** How many different values a column of a source has, counting no further than `most`. */
export function countValues(data: Selection, source: string, column: string, most: number): number {
  const name = quoteName(column);
  const values = `SELECT DISTINCT ${name} FROM ${sourceQuery(data, source).from} WHERE ${name} <> ''`;
  return data.db.prepare(`${values} LIMIT ${most}`).all().length;
}

/** The columns that hold some model's predictions. */
export function keptColumns(db: Database): string[] {
  return db.prepare<[], string>('SELECT lower(name) FROM roost_kept').pluck().all();
}
