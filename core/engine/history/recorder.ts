import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import type { Recipe } from '../../contract/analysis.ts';
import type { Chip } from '../../contract/chips.ts';
import { toErrorShape } from '../../contract/errors.ts';
import type { ErrorShape } from '../../contract/errors.ts';
import { errorCodeOf } from '../../files/file-error.ts';
import { checkRecordable, writeRun } from '../../store/history/write-runs.ts';
import type { RunRecord } from '../../store/history/write-runs.ts';
import type { RunJob } from '../job-runner.ts';

export type Save = (write: (db: Database) => void) => Promise<null>;

/** Another program's import can hold the workspace for minutes. */
const PAUSES_MS = [100, 400, 1000, 2000, ...Array<number>(120).fill(5000)];

/** Writes runs to the history. It never fails a run, and never waits for a lock in the engine. */
export class Recorder {
  /** Why the latest run is not in the history, if it is not. */
  failure: ErrorShape | null = null;
  readonly #save: Save;
  readonly #workspace: string;
  readonly #runJob: RunJob;
  readonly #closing = new AbortController();
  #lastQuietRun: Promise<unknown> = Promise.resolve();

  constructor(workspace: string, runJob: RunJob, save: Save) {
    this.#workspace = workspace;
    this.#runJob = runJob;
    this.#save = save;
    // Every waiting run listens for the close.
    setMaxListeners(0, this.#closing.signal);
  }

  /** One at a time, and with no progress to show, since the screen has its result already. */
  async runAndKeep(recipe: Recipe, chips: Chip[] | undefined, asker: AbortSignal) {
    const workspace = this.#workspace;
    if (!this.#canWrite()) return null;
    const either = new AbortController();
    for (const signal of [asker, this.#closing.signal]) {
      signal.addEventListener('abort', () => either.abort(), { signal: either.signal });
    }
    const caller = { signal: either.signal, report: () => null };
    const run = () => this.#runJob('runQuietly', { workspace, recipe, chips }, caller);
    const ran = this.#lastQuietRun.then(run, run);
    this.#lastQuietRun = ran;
    try {
      return await this.keep(await ran, either.signal);
    } finally {
      either.abort();
    }
  }

  close(): void {
    this.#closing.abort();
  }

  /** Gives the run's id in the history, or `null` if it could not be kept. */
  async keep(record: RunRecord, signal = this.#closing.signal): Promise<number | null> {
    if (!this.#canWrite()) return null;
    for (const wait of PAUSES_MS) {
      const { id, isBusy } = await this.#attempt(record);
      if (!isBusy || signal.aborted) return id;
      // Closing ends the pause, for one last attempt.
      await pause(wait, null, { signal }).catch(() => null);
    }
    return null;
  }

  #canWrite(): boolean {
    try {
      checkRecordable(this.#workspace);
      return true;
    } catch (error) {
      this.failure = toErrorShape(error);
      return false;
    }
  }

  async #attempt(record: RunRecord) {
    const outcome = { id: null as number | null, isBusy: false };
    try {
      await this.#save((db) => {
        db.pragma('busy_timeout = 0');
        try {
          outcome.id = writeRun(db, record);
        } catch (error) {
          outcome.isBusy = errorCodeOf(error).startsWith('SQLITE_BUSY');
          throw error;
        }
      });
      this.failure = null;
    } catch (error) {
      this.failure = toErrorShape(error);
    }
    return outcome;
  }
}
