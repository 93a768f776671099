import { MessageChannelMain } from 'electron';
import type { MessagePortMain } from 'electron';
import type { EngineSettings } from '../core/engine/environment.ts';
import { createScratch } from '../core/hosting/scratch.ts';
import { startUtility } from './utility-process.ts';
import type { Utility } from './utility-process.ts';
import type { FromEngine, ToEngine } from './utility/orders.ts';

const GRACE_MS = 2000;

/** Runs engines and their jobs, and sees that none outlives its use. */
export class Engines {
  readonly #settings: Omit<EngineSettings, 'scratch'>;
  readonly #running = new Map<Utility, Promise<void>>();

  constructor(settings: Omit<EngineSettings, 'scratch'>) {
    this.#settings = settings;
  }

  /** Resolves once the engine and its jobs have ended, and their scratch folder is gone. */
  async run(windowPort: MessagePortMain): Promise<void> {
    const scratch = createScratch();
    const engine = startUtility('engine');
    const settings = { ...this.#settings, scratch: scratch.path };
    engine.child.postMessage({ type: 'start', settings } satisfies ToEngine, [windowPort]);
    const finished = superviseJobs(engine).then(scratch.remove);
    this.#running.set(engine, finished);
    await finished;
    this.#running.delete(engine);
  }

  /** An engine whose window has gone closes its workspace and ends. One that does not is killed. */
  async finish(): Promise<void> {
    const timer = setTimeout(() => {
      for (const engine of this.#running.keys()) engine.kill();
    }, GRACE_MS);
    await Promise.all(this.#running.values());
    clearTimeout(timer);
  }
}

async function superviseJobs(engine: Utility): Promise<void> {
  const jobs = new Map<number, Utility>();
  const tell = (order: ToEngine, ports: MessagePortMain[] = []) => {
    engine.child.postMessage(order, ports);
  };
  const obey = ({ type, jobId }: FromEngine) => {
    if (type === 'kill-job') {
      jobs.get(jobId)?.kill();
      return;
    }
    const job = startUtility('job');
    const { port1, port2 } = new MessageChannelMain();
    jobs.set(jobId, job);
    job.child.postMessage(null, [port1]);
    tell({ type: 'job-started', jobId }, [port2]);
    void job.ended.then(() => {
      jobs.delete(jobId);
      tell({ type: 'job-ended', jobId });
    });
  };

  engine.child.on('message', obey);
  await engine.ended;
  engine.child.off('message', obey);
  for (const job of jobs.values()) job.kill();
  await Promise.all([...jobs.values()].map(({ ended }) => ended));
}
