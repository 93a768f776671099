import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Replies, RequestBody, RequestName } from '../contract/requests.ts';
import type { FileGrant } from '../contract/workspace.ts';
import { writeCsv } from '../export/csv.ts';
import { grantedPath, grantFile } from '../files/grants.ts';
import { removeAbandoned, writeWhole } from '../files/whole-file.ts';
import { readAccount, readPost } from '../store/queries/details.ts';
import { wholeColumn } from '../store/queries/relation.ts';
import type { EngineSettings } from './environment.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { readRecent } from './library.ts';
import { spareWorkspace } from './spare-workspace.ts';
import { readTable } from './table-source.ts';
import type { Workspaces } from './workspaces.ts';

export type Handlers = {
  [Name in RequestName]: (
    body: RequestBody<Name>,
    caller: Caller,
  ) => Replies[Name] | Promise<Replies[Name]>;
};

export function createHandlers(
  { home, secret }: EngineSettings,
  workspaces: Workspaces,
  runJob: RunJob,
): Handlers {
  const readable = (files: FileGrant[]) => files.map((file) => grantedPath(secret, file, 'read'));
  const writable = (file: FileGrant) => spareWorkspace(grantedPath(secret, file, 'write'));

  return {
    'workspace.recent': () =>
      readRecent(home).map(({ path, name, posts, openedAt }) => ({
        name,
        posts,
        openedAt,
        file: grantFile(secret, path, 'read'),
      })),
    'workspace.open': ({ files }, caller) => workspaces.open(readable(files), caller),
    'workspace.sample': (_, caller) => workspaces.openSample(caller),
    'workspace.import': ({ files }, caller) => workspaces.add(readable(files), caller),
    'workspace.saveState': async ({ key, value }) => {
      await workspaces.session.saveState(key, value);
      return null;
    },
    'workspace.close': () => {
      workspaces.close();
      return null;
    },

    'analysis.run': ({ recipe }, caller) => workspaces.session.runs.run(recipe, caller),
    'analysis.prepare': ({ recipe }, caller) =>
      runJob('prepare', { workspace: workspaces.session.path, recipe }, caller),

    'table.page': ({ table, ...range }, caller) =>
      workspaces.session.pager.page(workspaces.session.locate(table), range, caller),
    'table.columns': ({ run, table, columns }) =>
      readTable(workspaces.session.locate({ kind: 'result', run, table }), (db, relation) =>
        columns.map((name) => ({ name, values: wholeColumn(db, relation, name) })),
      ),
    'table.export': ({ table, sort, target }, caller) => {
      const file = writable(target);
      const source = workspaces.session.locate(table);
      return runJob('export', { source, sort, file }, caller).finally(() => {
        removeAbandoned(dirname(file));
      });
    },
    'rows.export': async ({ columns, rows, target }) => {
      await writeCsv(grantedPath(secret, target, 'write'), columns, rows);
      return { rows: rows.length };
    },
    'file.write': ({ target, bytes }) =>
      writeWhole(writable(target), (partial) => {
        writeFileSync(partial, bytes);
        return null;
      }),

    'post.get': ({ id }) => readPost(workspaces.session.db, id),
    'account.get': ({ id }) => readAccount(workspaces.session.db, id),
  };
}
