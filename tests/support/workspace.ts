import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importInto } from '../../core/ingest/import-files.ts';
import { readContents } from '../../core/store/contents.ts';
import { quoteName } from '../../core/contract/sql-text.ts';
import { openWorkspace } from '../../core/store/workspace.ts';
import { scratchFile, scratchFolder } from './tweets.ts';

export const quiet = () => {};

/** Writes `{ path: content }` as `scratchFile` does, and gives the folder. */
export function folderOf(files, name = 'data') {
  const folder = join(scratchFolder(), name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    scratchFile(content, path, folder);
  }
  return folder;
}

/** A workspace on disk, which does not exist until something is added. */
export function scratchWorkspace(path = join(scratchFolder(), 'study.roost')) {
  const read = (use) => {
    const db = openWorkspace(path, 'read');
    try {
      return use(db);
    } finally {
      db.close();
    }
  };
  return {
    path,
    add: (paths, options) => importInto(path, [paths].flat(), quiet, options),
    rows: (sql) => read((db) => db.prepare(sql).raw().all()),
    contents: () => read(readContents),
    everything: () => read(everythingIn),
  };
}

/** All that a user can see, apart from the order of rows and what numbers or dates a source. */
function everythingIn(db) {
  const { sources, ...contents } = readContents(db);
  const views = ['posts', 'users', 'hashtags', 'mentions', 'links'];
  const rowsOf = (sql) =>
    db
      .prepare(sql)
      .all()
      .map((row) => JSON.stringify(row))
      .sort();
  return {
    ...contents,
    sources: sources.map((source) => ({ ...source, id: 0, importedAt: '', sha256: '' })),
    facts: rowsOf('SELECT id, roost_retweeted_user_id, roost_real_counts FROM post_facts'),
    rows: [...views, ...contents.tables.map(({ name }) => name)].map((name) =>
      rowsOf(`SELECT * FROM ${quoteName(name)}`),
    ),
    schema: rowsOf('SELECT type, name FROM sqlite_schema'),
  };
}
