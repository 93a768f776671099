import { removeUnfinished } from '../core/files/whole-file.ts';

/**
 * From now on, Ctrl-C removes half-written files before it ends the process. A handler runs only
 * when the event loop turns, so this is not for a command that may be stuck in a user's query.
 */
export function tidyOnInterrupt(): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      removeUnfinished();
      process.kill(process.pid, signal);
    });
  }
}
