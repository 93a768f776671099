import { cancelled, RoostError } from '../contract/errors.ts';
import type { Progress } from '../contract/progress.ts';
import type { EngineEnvironment } from './environment.ts';
import type { JobMessage, JobOrder } from './job-server.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

/** The request on whose behalf work is done. */
export interface Caller {
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

export type RunJob = <Name extends TaskName>(
  task: Name,
  input: TaskInput<Name>,
  caller: Caller,
) => Promise<TaskOutput<Name>>;

/**
 * Gives each job a process of its own. Cancelling kills it, which ends any loop or query, and frees
 * all its memory. A job settles only once its process is gone and so holds no lock or file.
 */
export function jobRunner(environment: Pick<EngineEnvironment, 'startJob'>): RunJob {
  return async <Name extends TaskName>(task: Name, input: TaskInput<Name>, caller: Caller) => {
    const { signal, report } = caller;
    if (signal.aborted) throw cancelled();
    report({ label: 'Starting', fraction: null });
    const job = environment.startJob();
    const kill = () => {
      job.kill();
    };
    signal.addEventListener('abort', kill);

    const last = await new Promise<JobMessage | undefined>((resolve) => {
      let outcome: JobMessage | undefined;
      job.onMessage((received) => {
        const message = received as JobMessage;
        if (message.type === 'progress') {
          report(message.progress);
          return;
        }
        outcome = message;
        kill();
      });
      job.onClose(() => {
        resolve(outcome);
      });
      job.send({ task, input } satisfies JobOrder);
    });
    signal.removeEventListener('abort', kill);

    if (last?.type === 'done') return last.value as TaskOutput<Name>;
    if (last?.type === 'failed') throw RoostError.from(last.error);
    throw whyUnfinished(signal);
  };
}

function whyUnfinished(signal: AbortSignal): RoostError {
  if (signal.aborted) return cancelled();
  return new RoostError(
    'crashed',
    'The process doing this work stopped unexpectedly, perhaps for lack of memory.',
    'Nothing was lost. Try again, and a new one takes over.',
  );
}
