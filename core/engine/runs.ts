import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Recipe } from '../contract/analysis.ts';
import { RoostError } from '../contract/errors.ts';
import type { Run } from '../contract/requests.ts';
import { modelPath } from './held-model.ts';
import type { Caller, RunJob } from './job-runner.ts';
import type { HeldResult } from './tasks.ts';

/** Of each analysis, so that a busy screen does not push out the result that another is showing. */
const MOST_KEPT = 8;

/** The latest results for a workspace, each in a file in the scratch folder. */
export class Runs {
  readonly #byRecipe = new Map<string, Run>();
  readonly #workspace: string;
  readonly #scratch: string;
  readonly #runJob: RunJob;
  #version = 0;
  #removedAt = 0;

  constructor(workspace: string, scratch: string, runJob: RunJob) {
    this.#workspace = workspace;
    this.#scratch = scratch;
    this.#runJob = runJob;
  }

  async run(recipe: Recipe, caller: Caller): Promise<Run> {
    const key = JSON.stringify([this.#version, recipe]);
    const known = this.#byRecipe.get(key);
    if (known) return this.#touch(key, known);

    const id = randomUUID();
    const input = { workspace: this.#workspace, recipe, file: this.#path(id) };
    const summary = await this.#runJob('run', input, caller);
    // Two requests may have asked at once. The first to finish stands, since it is already in use.
    const run = this.#touch(key, this.#byRecipe.get(key) ?? { ...summary, id });
    if (run.id !== id) this.#discard(id);
    this.#keepLatest(MOST_KEPT, recipe.analysis);
    return run;
  }

  held(id: string): HeldResult {
    const found = [...this.#byRecipe].find(([, run]) => run.id === id);
    if (!found) {
      throw new RoostError('usage', 'That result is no longer held.', 'Run the analysis again.');
    }
    const { params, metrics } = this.#touch(...found);
    const [version] = JSON.parse(found[0]) as [number];
    return { file: this.#path(id), params, metrics, isBeforeRemoval: version < this.#removedAt };
  }

  /** The workspace has changed. Earlier results can still be read, but answer no new request. */
  outdate(): void {
    this.#version++;
  }

  noteRemoval(): void {
    this.#removedAt = ++this.#version;
  }

  clear(): void {
    this.#keepLatest(0);
  }

  #touch(key: string, run: Run): Run {
    this.#byRecipe.delete(key);
    this.#byRecipe.set(key, run);
    return run;
  }

  #keepLatest(count: number, analysis?: string): void {
    const held = [...this.#byRecipe].filter(([, run]) => !analysis || run.analysis === analysis);
    for (const [key, { id }] of held.slice(0, Math.max(0, held.length - count))) {
      this.#byRecipe.delete(key);
      this.#discard(id);
    }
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
