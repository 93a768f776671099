import { rmSync } from 'node:fs';
import { isDirected } from '../contract/analyses/network.ts';
import type { Recipe } from '../contract/analysis.ts';
import type { ImportOptions } from '../contract/import-options.ts';
import type { GraphFormat, GraphLook } from '../contract/network-view.ts';
import { DEFAULT_SEED } from '../contract/parameters.ts';
import type { Params } from '../contract/parameters.ts';
import type { StageConfig } from '../contract/pipeline.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { Sort } from '../contract/requests.ts';
import type { Metrics } from '../contract/result.ts';
import type { Cell } from '../contract/table.ts';
import { writeCsv } from '../export/csv.ts';
import { countRows, orderedKeys, orderedRows } from '../store/queries/relation.ts';
import { writeResultFile } from '../store/result-file.ts';
import { changeWorkspace, readWorkspace } from '../store/workspace.ts';
import { holdModel } from './held-model.ts';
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

  async run(input: { workspace: string; recipe: Recipe; file: string }, progress: ReportProgress) {
    const { runRecipe } = await import('../analyses/registry.ts');
    const { result, summary } = readWorkspace(input.workspace, (db) =>
      runRecipe(db, input.recipe, progress),
    );
    progress('Storing the result', 0.9);
    await writeResultFile(input.file, result.tables);
    if (result.model !== undefined) await holdModel(input.file, result.model);
    return summary;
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

  async sourceColumns(
    input: { workspace: string; source: string | null },
    progress: ReportProgress,
  ) {
    progress('Reading the first rows', null);
    const { sourceColumns } = await import('../analyses/pipeline/source.ts');
    const { defaultSource } = await import('../store/queries/model-source.ts');
    return readWorkspace(input.workspace, (db) => {
      const data = { db, where: null };
      return sourceColumns(data, input.source ?? defaultSource(data));
    });
  },

  async previewStages(
    input: { workspace: string; source: string | null; stages: StageConfig[] },
    progress: ReportProgress,
  ) {
    const { previewPipeline } = await import('../analyses/pipeline/preview.ts');
    return readWorkspace(input.workspace, (db) =>
      previewPipeline({ db, where: null }, input.source, input.stages, progress),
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

  async keep(
    input: { workspace: string; result: HeldResult; name: string },
    progress: ReportProgress,
  ) {
    progress('Keeping the column', null);
    await (await import('./model-tasks.ts')).keepRun(input.workspace, input.result, input.name);
    return null;
  },

  async drop(input: { workspace: string; table: string; name: string }) {
    const { dropKept } = await import('../store/kept-columns.ts');
    await changeWorkspace(input.workspace, (db) => dropKept(db, input.table, input.name));
    return null;
  },

  networkView,

  async graphFile(
    input: { result: HeldResult; format: GraphFormat; look: GraphLook; file: string },
    progress: ReportProgress,
  ) {
    const { writeGraphFile } = await import('../export/graph-file.ts');
    const view = await networkView(input.result, progress);
    progress('Exporting', null);
    return writeGraphFile(input.file, input.format, view, input.look);
  },

  order(input: { source: TableSource; sort: Sort }, progress: ReportProgress) {
    progress('Putting rows in order', null);
    return readTable(input.source, (db, relation) => orderedKeys(db, relation, input.sort));
  },

  export(input: { source: TableSource; sort: Sort; file: string }, progress: ReportProgress) {
    progress('Exporting', 0);
    return readTable(input.source, async (db, relation) => {
      const total = countRows(db, relation);
      let rows = 0;
      function* counted(): Generator<Cell[]> {
        for (const row of orderedRows(db, relation, input.sort)) {
          if (++rows % 4096 === 0) progress('Exporting', rows / total);
          yield row;
        }
      }
      await writeCsv(input.file, relation.columns, counted());
      return { rows };
    });
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

async function networkView({ file, params }: HeldResult, progress: ReportProgress) {
  progress('Reading the graph', null);
  const { readNetworkView } = await import('../store/queries/network-view.ts');
  return readNetworkView(file, isDirected(params));
}
