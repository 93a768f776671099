import type { RunReplies } from '../../contract/requests/runs.ts';
import type { Handlers, Serving } from '../serving.ts';

export function runHandlers({ workspaces }: Serving): Pick<Handlers, keyof RunReplies> {
  return {
    'analysis.run': ({ recipe }, caller) => workspaces.session.runs.run(recipe, caller),
  };
}
