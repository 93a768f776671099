import type { Replies, RequestBody, RequestName } from '../contract/requests.ts';
import type { EngineSettings } from './environment.ts';
import type { Caller, RunJob } from './job-runner.ts';
import type { Workspaces } from './workspaces.ts';

export type Handlers = {
  [Name in RequestName]: (
    body: RequestBody<Name>,
    caller: Caller,
  ) => Replies[Name] | Promise<Replies[Name]>;
};

/** What the handlers of requests work with. */
export interface Serving {
  settings: EngineSettings;
  workspaces: Workspaces;
  runJob: RunJob;
}
