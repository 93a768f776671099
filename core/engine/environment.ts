import type { Channel } from '../contract/messages.ts';

export interface EngineSettings {
  /** The folder of new workspaces and of the recent list. */
  home: string;
  /** A folder for this engine alone, which the host removes once the engine has ended. */
  scratch: string;
  /** Seals file grants. */
  secret: string;
}

/** A process that has called `serveJob`. Its channel closes once the process has really ended. */
export interface JobProcess extends Channel<unknown, unknown> {
  /** Ends the process at once, even in the middle of a loop. */
  kill(): void;
}

/** What a host gives an engine, besides its channel to the window. */
export interface EngineEnvironment extends EngineSettings {
  startJob(): JobProcess;
}
