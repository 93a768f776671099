import { randomUUID } from 'node:crypto';
import type { Recipe } from '../contract/analysis.ts';
import type { Chip } from '../contract/chips.ts';
import { RoostError } from '../contract/errors.ts';
import { chipsOf } from '../contract/history/stored-run.ts';
import type { StoredRun } from '../contract/history/stored-run.ts';
import type { Run } from '../contract/requests.ts';
import type { PackedRows } from '../store/history/packing.ts';
import type { WholeFiles } from '../store/result-views.ts';
import type { LooseResult } from '../store/user-sql/results.ts';
import { Recorder } from './history/recorder.ts';
import type { Save } from './history/recorder.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { Shelves } from './shelves.ts';
import type { Held } from './shelves.ts';
import type { HeldResult } from './tasks.ts';

/** The shelf of what the History screen has reopened or rerun. Each analysis has one too. */
const HISTORY = '';
/** Stands for the state of the workspace in an earlier sitting. */
const LONG_AGO = -1;

/** The latest results for a workspace, each in a file in the scratch folder. */
export class Runs {
  readonly recorder: Recorder;
  readonly #held: Shelves;
  readonly #workspace: string;
  readonly #runJob: RunJob;
  #version = 0;
  #removedAt = 0;

  constructor(workspace: string, scratch: string, runJob: RunJob, save: Save) {
    this.#workspace = workspace;
    this.#held = new Shelves(scratch);
    this.#runJob = runJob;
    this.recorder = new Recorder(workspace, runJob, save);
  }

  async run(recipe: Recipe, caller: Caller, chips?: Chip[]): Promise<Run> {
    const key = JSON.stringify([this.#version, recipe]);
    const known = this.#held.take((_, name) => name === key);
    const { held, parts } = known
      ? { held: known, parts: [] }
      : await this.#compute(recipe, recipe.analysis, caller);
    const standing = this.#held.hold(key, held);
    void this.#record(standing, parts, chips);
    return standing.run;
  }

  /** Works it out anew, whatever is held. */
  async rerun(recipe: Recipe, caller: Caller, chips: Chip[]) {
    const { held, parts } = await this.#compute(recipe, HISTORY, caller);
    const recorded = this.#record(this.#held.hold(held.run.id, held), parts, chips);
    return { made: { ...held.made, chips }, recorded };
  }

  /** A stored run as a result: with all its rows if they are still held, or else with those kept. */
  async reopen(stored: StoredRun, caller: Caller): Promise<Run> {
    const { id: entry, analysis, params, metrics, warnings, seconds } = stored;
    const tables = Object.fromEntries(stored.tables.map(({ name, kept }) => [name, kept]));
    const key = JSON.stringify([entry, tables]);
    const known =
      this.#held.take((held) => held.entry === entry) ?? this.#held.take((_, name) => name === key);
    if (known) return known.run;
    const id = randomUUID();
    const input = { workspace: this.#workspace, run: stored, file: this.#held.fileOf(id) };
    await this.#runJob('restoreRun', input, caller);
    const run = { id, analysis, params, metrics, warnings, tables, seconds };
    return this.#held.hold(key, { run, shelf: HISTORY, version: LONG_AGO }).run;
  }

  held(id: string): HeldResult {
    const found = this.#held.take(({ run }) => run.id === id);
    if (!found) {
      throw new RoostError('usage', 'That result is no longer held.', 'Run the analysis again.');
    }
    const { run, version } = found;
    const { params, metrics } = run;
    return {
      file: this.#held.fileOf(id),
      params,
      metrics,
      isBeforeRemoval: version < this.#removedAt,
    };
  }

  wholeFiles(): WholeFiles {
    const recorded = this.#held.all.filter(({ entry }) => entry);
    return Object.fromEntries(
      recorded.map(({ entry, run }) => [entry ?? 0, this.#held.fileOf(run.id)]),
    );
  }

  /** The result of each analysis that was used last, where the history lacks it. */
  unrecorded(): LooseResult[] {
    const latest = new Map(this.#held.all.map((held) => [held.run.analysis, held]));
    return [...latest].flatMap(([analysis, { run, made, entry }]) =>
      made && !entry ? { analysis, file: this.#held.fileOf(run.id), tables: made.tables } : [],
    );
  }

  /** The workspace has changed. Earlier results can still be read, but answer no new request. */
  outdate(): void {
    this.#version++;
  }

  noteRemoval(): void {
    this.#removedAt = ++this.#version;
    // The history has let go of what came from that source, and these files must not bring it back.
    for (const held of this.#held.all) Object.assign(held, { made: undefined, entry: null });
  }

  clear(): void {
    this.recorder.close();
    this.#held.clear();
  }

  async #compute(recipe: Recipe, shelf: string, caller: Caller) {
    const [id, version] = [randomUUID(), this.#version];
    const input = { workspace: this.#workspace, recipe, file: this.#held.fileOf(id) };
    const { summary, record } = await this.#runJob('run', input, caller);
    const held = { run: { ...summary, id }, shelf, version, made: record.run };
    return { held, parts: record.parts };
  }

  async #record(held: Held, parts: PackedRows[], chips?: Chip[]): Promise<number | null> {
    if (!held.made) return null;
    const now = { chips: chipsOf(held.made.where, chips), ranAt: new Date().toISOString() };
    return (held.entry = await this.recorder.keep({ run: { ...held.made, ...now }, parts }));
  }
}
