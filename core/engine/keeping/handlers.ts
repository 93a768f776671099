import type { KeepingReplies } from '../../contract/requests/keeping.ts';
import type { Handlers, Serving } from '../serving.ts';

export function keepingHandlers(serving: Serving): Pick<Handlers, keyof KeepingReplies> {
  const { workspaces, runJob } = serving;
  return {
    'columns.keep': ({ run, name }, caller) => {
      const { runs } = workspaces.session;
      return workspaces.alter(async (workspace) =>
        runJob('keep', { workspace, result: runs.held(run), name }, caller),
      );
    },
    'columns.drop': (column, caller) =>
      workspaces.alter((workspace) => runJob('drop', { ...column, workspace }, caller)),
  };
}
