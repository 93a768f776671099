import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Recipe } from '../contract/analysis.ts';
import type { Chip } from '../contract/chips.ts';
import { RoostError } from '../contract/errors.ts';
import { chipsOf } from '../contract/history/stored-run.ts';
import type { NewRun, StoredRun } from '../contract/history/stored-run.ts';
import type { Run } from '../contract/requests.ts';
import type { PackedRows } from '../store/history/packing.ts';
import type { WholeFiles } from '../store/result-views.ts';
import type { LooseResult } from '../store/user-sql/results.ts';
import { modelPath } from './held-model.ts';
import { Recorder } from './history/recorder.ts';
import type { Save } from './history/recorder.ts';
import type { Caller, RunJob } from './job-runner.ts';
import type { HeldResult } from './tasks.ts';

/** On each shelf, so that a busy screen does not push out the result that another is showing. */
const MOST_KEPT = 8;
/** The shelf of what the History screen has reopened or rerun. Each analysis has one too. */
const HISTORY = '';
/** Stands for the state of the workspace in an earlier sitting. */
const LONG_AGO = -1;

interface Held {
  run: Run;
  shelf: string;
  version: number;
  /** Unless the file was made from the history, and so may lack rows. */
  made?: NewRun;
  /** Its id in the history. */
  entry?: number | null;
}

/** The latest results for a workspace, each in a file in the scratch folder. */
export class Runs {
  readonly recorder: Recorder;
  readonly #held = new Map<string, Held>();
  readonly #workspace: string;
  readonly #scratch: string;
  readonly #runJob: RunJob;
  #version = 0;
  #removedAt = 0;

  constructor(workspace: string, scratch: string, runJob: RunJob, save: Save) {
    this.#workspace = workspace;
    this.#scratch = scratch;
    this.#runJob = runJob;
    this.recorder = new Recorder(workspace, runJob, save);
  }

  async run(recipe: Recipe, caller: Caller, chips?: Chip[]): Promise<Run> {
    const key = JSON.stringify([this.#version, recipe]);
    const known = this.#held.get(key);
    const { held, parts } = known
      ? { held: known, parts: [] }
      : await this.#compute(recipe, recipe.analysis, caller);
    const standing = this.#hold(key, held);
    void this.#record(standing, parts, chips);
    return standing.run;
  }

  /** Works it out anew, whatever is held. */
  async rerun(recipe: Recipe, caller: Caller, chips: Chip[]) {
    const { held, parts } = await this.#compute(recipe, HISTORY, caller);
    const recorded = this.#record(this.#hold(held.run.id, held), parts, chips);
    return { made: { ...held.made, chips }, recorded };
  }

  /** A stored run as a result: with all its rows if they are still held, or else with those kept. */
  async reopen(stored: StoredRun, caller: Caller): Promise<Run> {
    const { id: entry, analysis, params, metrics, warnings, seconds } = stored;
    const tables = Object.fromEntries(stored.tables.map(({ name, kept }) => [name, kept]));
    const key = JSON.stringify([entry, tables]);
    const known =
      [...this.#held].find(([, held]) => held.entry === entry) ??
      [...this.#held].find(([name]) => name === key);
    if (known) return this.#hold(...known).run;
    const id = randomUUID();
    const input = { workspace: this.#workspace, id: entry, file: this.#path(id) };
    await this.#runJob('restoreRun', input, caller);
    const run = { id, analysis, params, metrics, warnings, tables, seconds };
    return this.#hold(key, { run, shelf: HISTORY, version: LONG_AGO }).run;
  }

  held(id: string): HeldResult {
    const found = [...this.#held].find(([, { run }]) => run.id === id);
    if (!found) {
      throw new RoostError('usage', 'That result is no longer held.', 'Run the analysis again.');
    }
    const { run, version } = this.#hold(...found);
    const { params, metrics } = run;
    return { file: this.#path(id), params, metrics, isBeforeRemoval: version < this.#removedAt };
  }

  wholeFiles(): WholeFiles {
    const recorded = [...this.#held.values()].filter(({ entry }) => entry);
    return Object.fromEntries(recorded.map(({ entry, run }) => [entry ?? 0, this.#path(run.id)]));
  }

  /** The result of each analysis that was used last, where the history lacks it. */
  unrecorded(): LooseResult[] {
    const latest = new Map([...this.#held.values()].map((held) => [held.run.analysis, held]));
    return [...latest].flatMap(([analysis, { run, made, entry }]) =>
      made && !entry ? { analysis, file: this.#path(run.id), tables: made.tables } : [],
    );
  }

  /** The workspace has changed. Earlier results can still be read, but answer no new request. */
  outdate(): void {
    this.#version++;
  }

  noteRemoval(): void {
    this.#removedAt = ++this.#version;
  }

  clear(): void {
    this.recorder.close();
    for (const { run } of this.#held.values()) this.#discard(run.id);
    this.#held.clear();
  }

  async #compute(recipe: Recipe, shelf: string, caller: Caller) {
    const [id, version] = [randomUUID(), this.#version];
    const input = { workspace: this.#workspace, recipe, file: this.#path(id) };
    const { summary, record } = await this.#runJob('run', input, caller);
    const held = { run: { ...summary, id }, shelf, version, made: record.run };
    return { held, parts: record.parts };
  }

  async #record(held: Held, parts: PackedRows[], chips?: Chip[]): Promise<number | null> {
    if (!held.made) return null;
    const now = { chips: chipsOf(held.made.where, chips), ranAt: new Date().toISOString() };
    return (held.entry = await this.recorder.keep({ run: { ...held.made, ...now }, parts }));
  }

  /** Two requests may have asked at once. The first to finish stands, since it is already in use. */
  #hold(key: string, offered: Held): Held {
    const held = this.#held.get(key) ?? offered;
    if (held !== offered) this.#discard(offered.run.id);
    this.#held.delete(key);
    this.#held.set(key, held);
    const shelved = [...this.#held].filter(([, { shelf }]) => shelf === held.shelf);
    for (const [name, { run }] of shelved.slice(0, -MOST_KEPT)) {
      this.#held.delete(name);
      this.#discard(run.id);
    }
    return held;
  }

  #discard(id: string): void {
    try {
      for (const path of [modelPath(this.#path(id)), this.#path(id)]) rmSync(path, { force: true });
    } catch {
      // Windows refuses while an export reads it. It then goes with the scratch folder.
    }
  }

  #path(id: string): string {
    return join(this.#scratch, `${id}.sqlite`);
  }
}
