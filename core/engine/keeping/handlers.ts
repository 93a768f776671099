import type { KeepingReplies } from '../../contract/requests/keeping.ts';
import type { Handlers, Serving } from '../serving.ts';

export function keepingHandlers(serving: Serving): Pick<Handlers, keyof KeepingReplies> {
  const { workspaces, runJob } = serving;
  const ofRun = (run: string) => {
    const { path, runs } = workspaces.session;
    return { workspace: path, result: runs.held(run) };
  };
  return {
    'columns.keep': ({ run, ...column }, caller) => {
      const { runs } = workspaces.session;
      return workspaces.alter(async (workspace) =>
        runJob('keep', { ...column, workspace, result: runs.held(run) }, caller),
      );
    },
    'columns.drop': (column, caller) =>
      workspaces.alter((workspace) => runJob('drop', { ...column, workspace }, caller)),
    'columns.ofNodes': ({ run, ...column }, caller) =>
      runJob('valuesOfNodes', { ...ofRun(run), ...column }, caller),
    'groups.list': ({ run, group }, caller) => {
      const input = { ...ofRun(run), group };
      return workspaces.session.append(() => runJob('listGroup', input, caller));
    },
    'groups.compare': ({ run, chips }, caller) =>
      runJob('compareGroups', { ...ofRun(run), chips }, caller),
  };
}
