import { RoostError } from '../../contract/errors.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import type { Table } from '../../contract/table.ts';
import { countOf } from '../../contract/words.ts';
import { applyPipeline } from '../../ml/pipeline/fit.ts';
import type { FittedPipeline, PipelineContext } from '../../ml/pipeline/fit.ts';
import { ancestorsOf } from '../../ml/pipeline/plan.ts';
import { judgedColumns, taskOf } from '../../ml/pipeline/task.ts';
import { columnsAdded } from '../../ml/pipeline/wiring.ts';
import { profileTables } from './profiles.ts';
import { outputTable, predictionsTable, projectionTable } from './row-tables.ts';
import type { Scored } from './row-tables.ts';
import type { Rows } from './rows.ts';

/** What a pipeline is for: the columns from its last model on, or else all that it adds. */
export function outputsOf(configs: StageConfig[]): string[] {
  const stages = configs.slice(taskOf(configs)?.place ?? 0);
  return stages.flatMap(columnsAdded).map(({ name }) => name);
}

/** `extras` are further columns to keep. By default, they are the answers and all added numbers. */
export function applyToRows(
  rows: Rows,
  parts: string[] | null,
  fitted: FittedPipeline,
  context: PipelineContext,
  extras?: string[],
): Scored {
  const configs = fitted.stages.map(({ config }) => config);
  const task = taskOf(configs);
  const source = [...rows.frame.columns.keys()];
  const outputs = outputsOf(configs);
  const judged = task ? judgedColumns({ ...task, answer: extras ? null : task.answer }) : [];
  const used = ancestorsOf(configs, source, outputs);
  // An indexer that the features do not need is the label's, and would stop at an unseen label.
  const shown = configs.flatMap((config) =>
    columnsAdded(config).filter(({ name, kind }) => {
      if (kind !== 'number' && config.stage !== 'PCA') return false;
      return used.includes(name) || (!extras && config.stage !== 'StringIndexer');
    }),
  );
  const keep = [
    ...source,
    ...outputs,
    ...judged,
    ...shown.map(({ name }) => name),
    ...(extras ?? []),
  ];
  const frame = applyPipeline(rows.frame, fitted, context, keep);
  const dropped = rows.frame.rows.length - frame.rows.length;
  if (frame.rows.length === 0) {
    throw new RoostError(
      'unsuitable',
      'The stages drop every row.',
      'Check them for missing values.',
    );
  }
  if (dropped > 0) {
    const message = `The stages dropped ${countOf(dropped, 'row')} with a missing or unseen value.`;
    context.warn({ code: 'rows-dropped', message });
  }
  return { rows, parts, configs, task, frame };
}

export function rowTables(scored: Scored): Record<string, Table> {
  const { task, frame } = scored;
  const projection = projectionTable(scored);
  return {
    ...(task ? { predictions: predictionsTable(scored, task) } : { output: outputTable(scored) }),
    ...(task && profileTables(task, frame)),
    ...(projection && { projection }),
  };
}
