import type { EngineSettings } from '../../core/engine/environment.ts';

/** From the main process. `start` comes with the window's port, and `job-started` with the job's. */
export type ToEngine =
  | { type: 'start'; settings: EngineSettings }
  | { type: 'job-started' | 'job-ended'; jobId: number };

/** Only the main process can start a utility process, so the engine asks it to. */
export interface FromEngine {
  type: 'start-job' | 'kill-job';
  jobId: number;
}
