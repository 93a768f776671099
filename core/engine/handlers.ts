import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { StageConfig } from '../contract/pipeline.ts';
import type { FileGrant } from '../contract/workspace.ts';
import { grantedPath, grantFile } from '../files/grants.ts';
import { removeAbandoned } from '../files/whole-file.ts';
import { readLabels, writeLabel } from '../store/labels.ts';
import { readLayout, writeLayout } from '../store/layouts.ts';
import { listModels, removeModel } from '../store/models.ts';
import { readAccount, readHashtag, readPost } from '../store/queries/details.ts';
import { readThread } from '../store/queries/thread.ts';
import { writeState } from '../store/state.ts';
import { isWorkspaceFile } from '../store/workspace.ts';
import { exploreHandlers } from './explore/handlers.ts';
import { exportHandlers } from './exports/handlers.ts';
import { runHandlers } from './history/handlers.ts';
import { keepingHandlers } from './keeping/handlers.ts';
import { readRecent } from './library.ts';
import { peopleHandlers } from './people-handlers.ts';
import { reportHandlers } from './report/handlers.ts';
import type { Handlers, Serving } from './serving.ts';
import { spareWorkspace } from './spare-workspace.ts';
import { sqlHandlers } from './sql/handlers.ts';

export function createHandlers(serving: Serving): Handlers {
  const { settings, workspaces, runJob } = serving;
  const { home, secret } = settings;
  const readable = (files: FileGrant[]) => files.map((file) => grantedPath(secret, file, 'read'));
  const writable = (file: FileGrant) => spareWorkspace(grantedPath(secret, file, 'write'));
  /** A small write that could change what an analysis finds. */
  const amend = (write: (db: Database) => void) => {
    const { session } = workspaces;
    return session.save(write).finally(() => session.outdate());
  };

  return {
    ...exploreHandlers(serving),
    ...exportHandlers(serving),
    ...keepingHandlers(serving),
    ...peopleHandlers(workspaces),
    ...reportHandlers(serving),
    ...runHandlers(serving),
    ...sqlHandlers(serving),

    'workspace.recent': () =>
      readRecent(home).map(({ path, name, posts, openedAt }) => ({
        name,
        posts,
        openedAt,
        file: grantFile(secret, path, 'read'),
      })),
    'workspace.open': ({ files, options }, caller) =>
      workspaces.open({ files: readable(files), options }, caller),
    'workspace.sample': (_, caller) => workspaces.openSample(caller),
    'workspace.import': ({ files, options }, caller) =>
      workspaces.add({ files: readable(files), options }, caller),
    'import.preview': ({ files, options, adding }, caller) => {
      const paths = readable(files);
      if (paths.some(isWorkspaceFile)) return paths.map(() => null);
      const workspace = adding ? workspaces.session.path : null;
      return runJob('preview', { files: paths, options, workspace }, caller);
    },
    'source.remove': ({ ids }, caller) => workspaces.remove(ids, caller),
    'source.follow': ({ id }, caller) => workspaces.follow(id, caller),
    'workspace.saveState': ({ key, value }) =>
      workspaces.session.save((db) => writeState(db, key, value)),
    'workspace.close': () => {
      workspaces.close();
      return null;
    },

    'analysis.prepare': ({ recipe }, caller) =>
      runJob('prepare', { workspace: workspaces.session.path, recipe }, caller),
    'patterns.posts': (asked, caller) =>
      runJob('patternPosts', { ...asked, workspace: workspaces.session.path }, caller),

    'table.page': ({ table, ...range }, caller) =>
      workspaces.session.pager.page(workspaces.session.locate(table), range, caller),

    'network.view': ({ run }, caller) =>
      runJob('networkView', workspaces.session.runs.held(run), caller),
    'layout.get': (key) => readLayout(workspaces.session.db, key),
    'layout.save': ({ key, positions }) =>
      workspaces.session.save((db) => writeLayout(db, key, positions)),

    'thread.get': ({ id }) => readThread(workspaces.session.db, id),
    'hashtag.get': ({ id }) => readHashtag(workspaces.session.db, id),
    'post.get': ({ id }) => readPost(workspaces.session.db, id),
    'account.get': ({ id }) => readAccount(workspaces.session.db, id),

    'pipeline.preview': ({ stages, ...rows }, caller) => {
      const input = {
        ...rows,
        workspace: workspaces.session.path,
        stages: stages as StageConfig[],
      };
      return runJob('previewStages', input, caller);
    },
    'model.save': ({ run, name }, caller) => {
      const { session } = workspaces;
      const input = { workspace: session.path, result: session.runs.held(run), name };
      return session.change(() => runJob('saveModel', input, caller));
    },
    'model.list': () => listModels(workspaces.session.db),
    'model.remove': ({ name }) => amend((db) => removeModel(db, name)),
    'model.export': ({ name, target }, caller) => {
      const file = writable(target);
      const input = { workspace: workspaces.session.path, name, file };
      return runJob('exportModel', input, caller).finally(() => removeAbandoned(dirname(file)));
    },
    'model.import': ({ file }, caller) => {
      const { session } = workspaces;
      const input = { workspace: session.path, file: grantedPath(secret, file, 'read') };
      return session.change(() => runJob('importModel', input, caller));
    },
    'labels.list': () => readLabels(workspaces.session.db),
    'labels.set': ({ id, label }) => amend((db) => writeLabel(db, id, label)),
    'text.explain': ({ run, text }) =>
      workspaces.session.explainer.explain(workspaces.session.runs.held(run), text),
  };
}
