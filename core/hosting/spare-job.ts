import type { JobProcess } from '../engine/environment.ts';

/** Keeps one process started ahead of need, so that a job does not wait for one to load. */
export function withSpare(start: () => JobProcess): () => JobProcess {
  let spare: JobProcess | null = null;
  const replenish = () => {
    const started = start();
    spare = started;
    started.onClose(() => {
      if (spare === started) spare = null;
    });
  };
  replenish();
  return () => {
    const job = spare ?? start();
    replenish();
    return job;
  };
}
