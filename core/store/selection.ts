import type { Database, Statement } from 'better-sqlite3';
import { messageOf, RoostError } from '../contract/errors.ts';
import { errorCodeOf } from '../files/file-error.ts';
import { explainWorkspaceError } from './workspace.ts';

/** The posts that an analysis runs on. */
export interface Selection {
  db: Database;
  /** An SQL condition on `posts`, or `null` for all of them. */
  where: string | null;
}

export function select(db: Database, where: string | null | undefined): Selection {
  if (!where?.trim()) return { db, where: null };
  try {
    // The line break ends a trailing comment. Both forms parse only if the brackets are balanced.
    db.prepare(`SELECT id FROM posts WHERE (${where}\n)`).bind();
    db.prepare(`SELECT CASE WHEN ${where}\n THEN 1 END FROM posts`);
  } catch (error) {
    throw new RoostError(
      'usage',
      `The selection is not a valid condition on posts: ${messageOf(error)}.`,
      `Write what would follow WHERE, such as: lang = 'en' AND likes > 10`,
    );
  }
  return { db, where };
}

/** A condition that parses can still fail on a row, as json_extract does on plain text. */
export function whyFailed(error: unknown, db: Database, where: string | null | undefined): unknown {
  if (!where || errorCodeOf(error) !== 'SQLITE_ERROR') {
    return explainWorkspaceError(error, 'read', db.name);
  }
  const message = `The selection failed on one of the posts: ${messageOf(error)}.`;
  return new RoostError('usage', message, 'Change the condition so that it suits every post.');
}

/** Reads `columns` of `post_facts`, as arrays, for the selected posts that meet `condition`. */
export function selectPosts<Row extends unknown[]>(
  { db, where }: Selection,
  columns: string,
  condition: string,
): Statement<[], Row> {
  const selected = where === null ? '' : `AND (${where}\n)`;
  return db
    .prepare<[], Row>(`SELECT ${columns} FROM post_facts AS posts WHERE (${condition}) ${selected}`)
    .raw();
}
