import type { PipelineParams } from '../../contract/analyses/pipeline.ts';
import { RoostError } from '../../contract/errors.ts';
import type { StageConfig, StageParams } from '../../contract/pipeline.ts';
import { bindPipeline } from '../../ml/pipeline/check.ts';
import { resolveStage } from '../../ml/pipeline/registry.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import { columnsRead, findColumn } from '../../ml/pipeline/wiring.ts';
import { gridPoints } from '../../ml/tune/grid.ts';
import type { Selection } from '../../store/selection.ts';
import {
  chooseSource,
  columnsOfFrame,
  columnsWanted,
  readRows,
  withNumericTarget,
  withTestRows,
} from './rows.ts';
import { sourceNames } from './source.ts';

type Plan = Pick<PipelineParams, 'source' | 'testSource' | 'stages' | 'target' | 'grid'>;

/** Reads the columns that the stages name, and checks every point of the grid against them. */
export function readForPipeline(data: Selection, params: Plan, limit?: number) {
  const given = gridPoints(aimAt(params.stages.map(resolveStage), params.target), params.grid);
  const needs = (names: string[]) => [
    ...new Set(given.flatMap(({ configs }) => columnsWanted(configs, names))),
  ];
  const source = chooseSource(data, params.source, needs);
  const testSource = params.testSource?.trim() ? params.testSource : null;
  const names = sourceNames(data, source);
  // The split goes by a row's text, even where no stage reads it.
  const text = testSource === null ? findColumn(names, 'text') : undefined;
  const columns =
    limit === undefined ? [...needs(names), ...(text ? [text] : [])] : [...names, ...needs(names)];
  const own = readRows(data, source, [...new Set(columns)], limit);
  const read = testSource === null ? own : withTestRows(data, own, testSource);
  const frame = withNumericTarget(read.frame, given[0].configs);
  const points = given.map(({ values, configs }) => ({
    values,
    configs: spareAnswers(bindPipeline(columnsOfFrame(frame), configs)),
  }));
  return { source, rows: { ...read, frame }, points };
}

/** The target goes to the label's indexer, if there is one. */
function aimAt(configs: StageConfig[], target: string | null): StageConfig[] {
  if (!target) return configs;
  const task = taskOf(configs);
  if (!task || task.answer === null) {
    const hint = 'Add a regression or a classifier, or leave target out.';
    throw new RoostError('usage', 'The pipeline has no model that takes a target.', hint);
  }
  return task.indexer < 0
    ? changed(configs, task.place, { labelCol: target })
    : changed(configs, task.indexer, { inputCol: target });
}

/** A label that is indexed in place would hide the answers as they were written. */
function spareAnswers(configs: StageConfig[]): StageConfig[] {
  const task = taskOf(configs);
  if (!task || task.indexer < 0 || configs[task.indexer].outputCol !== task.answer) return configs;
  const name = String(task.answer);
  const readers = configs
    .slice(task.indexer + 1)
    .filter((config) => columnsRead(config, [name], true).includes(name));
  if (readers.length > 1) return configs;
  const indexed = changed(configs, task.indexer, { outputCol: `${name}_index` });
  return changed(indexed, task.place, { labelCol: `${name}_index` });
}

function changed(configs: StageConfig[], place: number, params: StageParams): StageConfig[] {
  return configs.map((config, at) => (at === place ? { ...config, ...params } : config));
}
