import type { SqlReplies } from '../../contract/requests/sql.ts';
import type { Handlers, Serving } from '../serving.ts';

export function sqlHandlers({ workspaces, runJob }: Serving): Pick<Handlers, keyof SqlReplies> {
  return {
    // A source may be a SELECT that never ends, so even its first rows are read in a job.
    'source.columns': ({ source }, caller) =>
      runJob('sourceColumns', { workspace: workspaces.session.path, source }, caller),
  };
}
