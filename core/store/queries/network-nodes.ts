import type { Database } from 'better-sqlite3';
import type { Column } from '../../contract/table.ts';
import type { Selection } from '../selection.ts';
import { fromSelected } from './network-links.ts';

const PROFILE = ['followers', 'friends', 'statuses', 'verified'];
const LABEL_CHARACTERS = 40;

export interface NodeFacts {
  labels: string[];
  /** Further columns of the `nodes` table. */
  columns: Record<string, Column>;
}

/** Each account's handle and profile as last seen. Where no handle is known, the label is the id. */
export function accountFacts(db: Database, ids: string[]): NodeFacts {
  const profileOf = db
    .prepare<[string], [string | null, ...(number | null)[]]>(
      `SELECT handle, ${PROFILE.join()} FROM users WHERE id = ?`,
    )
    .raw();
  const columns = PROFILE.map(() => new Float64Array(ids.length));
  const handles = ids.map((id, node) => {
    const [handle, ...profile] = profileOf.get(id) ?? [null];
    columns.forEach((column, at) => (column[node] = profile[at] ?? NaN));
    return handle;
  });
  const unnamed = ids.filter((_, node) => handles[node] === null);
  const mentioned = mentionedHandles(db, new Set(unnamed));
  return {
    labels: ids.map((id, node) => handles[node] ?? mentioned.get(id) ?? id.replace(/^@/, '')),
    columns: Object.fromEntries(PROFILE.map((name, at) => [name, columns[at]])),
  };
}

/** Of several spellings the first in sorted order is taken, which no order of the files changes. */
function mentionedHandles(db: Database, ids: Set<string>): Map<string, string> {
  const handles = new Map<string, string>();
  if (ids.size === 0) return handles;
  const mentions = db.prepare<[], [string, string]>(
    'SELECT user_id, handle FROM mentions WHERE handle IS NOT NULL',
  );
  for (const [id, handle] of mentions.raw().iterate()) {
    if (ids.has(id) && handle <= (handles.get(id) ?? handle)) handles.set(id, handle);
  }
  return handles;
}

/** The accounts that have written under this handle, whatever they are called now. */
export function authorsCalled(db: Database, handle: string): string[] {
  return db
    .prepare<[string], string>(
      `SELECT DISTINCT author_id FROM roost_posts
       WHERE author_handle = ? COLLATE NOCASE AND author_id IS NOT NULL ORDER BY 1`,
    )
    .pluck()
    .all(handle);
}

/** Each post's author and first words, and its likes. */
export function postFacts(db: Database, ids: string[]): NodeFacts {
  const postOf = db
    .prepare<[string], [string | null, string | null, number | null]>(
      'SELECT author_handle, text, likes FROM posts WHERE id = ?',
    )
    .raw();
  const likes = new Float64Array(ids.length);
  const labels = ids.map((id, node) => {
    const [handle, text, count] = postOf.get(id) ?? [null, null, null];
    likes[node] = count ?? NaN;
    return [handle, firstWords(text ?? '')].filter(Boolean).join(': ') || `Post ${id}`;
  });
  return { labels, columns: { likes } };
}

/** A reply opens with the handles that it is addressed to, which say nothing of it. */
function firstWords(text: string): string {
  const words = text.replace(/^(@\w+\s+)+/, '').replace(/\s+/g, ' ');
  const characters = Array.from(words.trim());
  if (characters.length <= LABEL_CHARACTERS) return characters.join('');
  return `${characters.slice(0, LABEL_CHARACTERS).join('').trimEnd()}…`;
}

export interface NodeText {
  /** The author, or in a graph of posts the post itself. */
  node: string;
  id: string;
  lang: string | null;
  text: string;
  /** A JSON list. */
  hashtags: string | null;
}

/** The selected posts of every account, or else the posts that replies make or answer. */
export function nodeTexts(data: Selection, nodesAre: 'accounts' | 'posts'): Iterable<NodeText> {
  const columns = 'id, lang, text, roost_hashtag_list AS hashtags';
  const sql =
    nodesAre === 'accounts'
      ? `SELECT author_id AS node, ${columns} ${fromSelected(data, 'text IS NOT NULL')}`
      : `SELECT id AS node, ${columns} FROM roost_posts WHERE text IS NOT NULL
         AND (reply_to IS NOT NULL OR id IN (SELECT reply_to FROM roost_posts))`;
  return data.db.prepare<[], NodeText>(sql).iterate();
}
