import { rmSync } from 'node:fs';
import type { Recipe } from '../contract/analysis.ts';
import type { ImportOptions } from '../contract/import-options.ts';
import { DEFAULT_SEED } from '../contract/parameters.ts';
import type { Params } from '../contract/parameters.ts';
import type { StageConfig } from '../contract/pipeline.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { Sort } from '../contract/requests.ts';
import type { Metrics } from '../contract/result.ts';
import { orderedKeys } from '../store/queries/relation.ts';
import { select } from '../store/selection.ts';
import { readWorkspace } from '../store/workspace.ts';
import { EXPLORE_TASKS } from './explore/tasks.ts';
import { EXPORT_TASKS } from './exports/tasks.ts';
import { RUN_TASKS } from './history/tasks.ts';
import { KEEPING_TASKS } from './keeping/tasks.ts';
import { networkView } from './network-view.ts';
import { REPORT_TASKS } from './report/tasks.ts';
import { SQL_TASKS } from './sql/tasks.ts';
import { readTable } from './table-source.ts';
import type { TableSource } from './table-source.ts';

export interface FilesToRead {
  files: string[];
  options?: ImportOptions[];
}

export interface HeldResult {
  file: string;
  params: Params;
  metrics: Metrics;
  /** Whether a source has been removed since the run. */
  isBeforeRemoval: boolean;
}

/** The work that runs in a job process. Each loads only the code it needs, to start quickly. */
export const TASKS = {
  ...EXPLORE_TASKS,
  ...EXPORT_TASKS,
  ...KEEPING_TASKS,
  ...REPORT_TASKS,
  ...RUN_TASKS,
  ...SQL_TASKS,

  async import(input: FilesToRead & { workspace: string }, progress: ReportProgress) {
    const { importInto } = await import('../ingest/import-files.ts');
    return importInto(input.workspace, input.files, progress, input.options);
  },

  async preview(
    input: { files: string[]; options: ImportOptions; workspace: string | null },
    progress: ReportProgress,
  ) {
    progress('Looking at the files', null);
    const { previewFiles } = await import('../ingest/preview.ts');
    return previewFiles(input.files, input.options, input.workspace);
  },

  async follow(input: { workspace: string; id: number; path: string }, progress: ReportProgress) {
    const { followSource } = await import('../ingest/follow.ts');
    return followSource(input.workspace, input.id, input.path, progress);
  },

  async remove(input: { workspace: string; ids: number[] }, progress: ReportProgress) {
    const { removeSources } = await import('../store/remove-sources.ts');
    await removeSources(input.workspace, input.ids, progress);
    return null;
  },

  async sample(input: { workspace: string; file: string }, progress: ReportProgress) {
    const { DEFAULT_SAMPLE_POSTS, writeSample } = await import('../sample/write-sample.ts');
    const { importInto } = await import('../ingest/import-files.ts');
    const half = (done: number): ReportProgress => {
      return (label, fraction) => {
        progress(label, (done + (fraction ?? 0)) / 2);
      };
    };
    try {
      await writeSample(input.file, { posts: DEFAULT_SAMPLE_POSTS, seed: DEFAULT_SEED }, half(0));
      return await importInto(input.workspace, [input.file], half(1));
    } finally {
      rmSync(input.file, { force: true });
    }
  },

  async prepare(input: { workspace: string; recipe: Recipe }, progress: ReportProgress) {
    const { prepareRecipe } = await import('../analyses/registry.ts');
    return readWorkspace(input.workspace, (db) => prepareRecipe(db, input.recipe, progress));
  },

  async patternPosts(
    input: { workspace: string; recipe: Recipe; items: string[] },
    progress: ReportProgress,
  ) {
    const { patternPosts } = await import('../analyses/registry.ts');
    return readWorkspace(input.workspace, (db) =>
      patternPosts(db, input.recipe, input.items, progress),
    );
  },

  async previewStages(
    input: {
      workspace: string;
      source: string | null;
      stages: StageConfig[];
      where?: string | null;
    },
    progress: ReportProgress,
  ) {
    const { previewPipeline } = await import('../analyses/pipeline/preview.ts');
    return readWorkspace(input.workspace, (db) =>
      previewPipeline(select(db, input.where), input.source, input.stages, progress),
    );
  },

  async saveModel(input: { workspace: string; result: HeldResult; name: string }) {
    return (await import('./model-tasks.ts')).saveModel(input.workspace, input.result, input.name);
  },

  async importModel(input: { workspace: string; file: string }) {
    return (await import('./model-tasks.ts')).importModel(input.workspace, input.file);
  },

  async exportModel(input: { workspace: string; name: string; file: string }) {
    await (await import('./model-tasks.ts')).exportModel(input.workspace, input.name, input.file);
    return null;
  },

  networkView,

  order(input: { source: TableSource; sort: Sort }, progress: ReportProgress) {
    progress('Putting rows in order', null);
    return readTable(input.source, (db, relation) => orderedKeys(db, relation, input.sort));
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
