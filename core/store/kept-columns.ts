import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { OF_AUTHOR } from '../contract/kept.ts';
import { rowAt } from '../contract/table.ts';
import type { Cell, Column, Table } from '../contract/table.ts';
import { isView, keptIn } from './kept-names.ts';
import { refreshPostViews } from './post-views.ts';
import { columnsOf } from './queries/relation.ts';
import { quoteName } from '../contract/sql-text.ts';
import { forgetChecksums, takeChecksums } from './kept-values.ts';
import { checkColumnCount, foldName, tidyName } from './source-columns.ts';

/** Values for rows of `posts` or `users`, by their ids, or of an imported table, by their rowids. */
export interface Keeping {
  table: string;
  keys: Column;
  /** Each one's name is what follows the name chosen: "" or "_confidence". */
  columns: Table;
}

export function keptName(wanted: string): string {
  const name = tidyName(wanted);
  if (name !== '' && !/^(roost_|_rowid_$)/i.test(name)) return name;
  const hint = 'Choose a name that does not start with roost_.';
  throw new RoostError('usage', `A column cannot be named "${wanted}".`, hint);
}

/** Replaces what was kept under that name before, and never a column that came from a file. */
export function keepColumns(db: Database, wanted: string, { table, keys, columns }: Keeping): void {
  const keptAs = keptName(wanted);
  db.transaction(() => {
    forget(db, table, keptAs);
    for (const column of columns) {
      const write = addColumn(db, table, keptAs + column.name, keptAs);
      for (let row = 0; row < keys.length; row++) {
        const [value] = rowAt([column], row);
        if (value === null) continue;
        write(
          typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value,
          keys[row],
        );
      }
    }
    takeChecksums(
      db,
      table,
      columns.map(({ name }) => keptAs + name),
    );
    refreshPostViews(db);
  }).immediate();
}

/** Also drops those that were kept along with it, such as its confidence. */
export function dropKept(db: Database, table: string, name: string): void {
  db.transaction(() => {
    if (forget(db, table, name) > 0) return;
    const hint = 'Only a column that holds the output of a model can be dropped.';
    throw new RoostError('usage', `${table} has no kept column "${name}".`, hint);
  }).immediate();
}

/** After posts have been removed. A kept column that has lost all its values goes too. */
export function forgetRemovedPosts(db: Database): void {
  const keptFor = (table: string) => `(SELECT id FROM roost_kept WHERE "table" = '${table}')`;
  db.exec(`
    DELETE FROM roost_labels WHERE post_id NOT IN (SELECT id FROM roost_posts);
    DELETE FROM roost_kept_values WHERE kept IN ${keptFor('posts')} AND NOT ${isPresent('posts', 'post_id')};
    DELETE FROM roost_kept_values WHERE kept IN ${keptFor('users')} AND NOT ${isPresent('users', 'post_id')};
    DELETE FROM roost_kept WHERE "table" IN ('posts', 'users')
      AND NOT EXISTS (SELECT 1 FROM roost_kept_values WHERE kept = roost_kept.id)`);
  forgetChecksums(db);
}

function isPresent(table: string, key: string): string {
  const among = (from: string, column: string) =>
    `EXISTS (SELECT 1 FROM ${from} WHERE ${column} = ${key})`;
  if (table === 'posts') return among('roost_posts', 'id');
  return `(${among('roost_users', 'id')} OR ${among('roost_posts', 'author_id')})`;
}

function addColumn(db: Database, table: string, name: string, keptAs: string) {
  checkFree(db, table, name);
  if (table === 'users') checkFree(db, 'posts', OF_AUTHOR + name);
  const { lastInsertRowid: id } = db
    .prepare('INSERT INTO roost_kept ("table", name, kept_as) VALUES (?, ?, ?)')
    .run(table, name, keptAs);
  if (!isView(table)) db.exec(`ALTER TABLE ${quoteName(table)} ADD ${quoteName(name)}`);
  const statement = db.prepare(
    isView(table)
      ? `REPLACE INTO roost_kept_values SELECT ${id}, @key, @value WHERE ${isPresent(table, '@key')}`
      : `UPDATE ${quoteName(table)} SET ${quoteName(name)} = @value WHERE _rowid_ = @key`,
  );
  return (value: Cell | bigint, key: Cell) => statement.run({ value, key });
}

function checkFree(db: Database, table: string, name: string): void {
  const present = columnsOf(db, table);
  if (present.map(foldName).includes(foldName(name))) {
    const message = `${table} already has a column "${name}".`;
    throw new RoostError('usage', message, 'Choose another name.');
  }
  checkColumnCount(present.length + keptIn(db, table).length + 1);
}

function forget(db: Database, table: string, name: string): number {
  const leaving = db
    .prepare<[string, string], { id: number; name: string }>(
      'DELETE FROM roost_kept WHERE "table" = ? AND ? COLLATE NOCASE ' +
        'IN (name, kept_as) RETURNING id, name',
    )
    .all(table, name);
  for (const column of leaving) {
    if (isView(table)) db.exec(`DELETE FROM roost_kept_values WHERE kept = ${column.id}`);
    else db.exec(`ALTER TABLE ${quoteName(table)} DROP ${quoteName(column.name)}`);
  }
  forgetChecksums(db);
  refreshPostViews(db);
  return leaving.length;
}
