import type { StageConfig } from '../../contract/pipeline.ts';
import { tableOf } from '../../contract/table.ts';
import type { Column, Table } from '../../contract/table.ts';
import { answersOf } from '../../ml/evaluate/outcome.ts';
import { scoresOfClass } from '../../ml/evaluate/curves.ts';
import { denseRow } from '../../ml/features/matrix.ts';
import { columnOf, takeRows } from '../../ml/pipeline/columns.ts';
import type { Frame, Matrix } from '../../ml/pipeline/frame.ts';
import { onlyColumns } from '../../ml/pipeline/plan.ts';
import type { Task } from '../../ml/pipeline/task.ts';
import { columnsAdded } from '../../ml/pipeline/wiring.ts';
import { plainValues } from './rows.ts';
import type { Rows } from './rows.ts';
import { shownValues, spreadOut, withDistinctNames } from './show.ts';

const MOST_PROJECTED = 5000;

/** Rows that have been through a fitted pipeline. */
export interface Scored {
  rows: Rows;
  /** By the rows' places before any was dropped, or `null` if they were not split. */
  parts: string[] | null;
  configs: StageConfig[];
  task: Task | null;
  frame: Frame;
}

export function outputTable(scored: Scored): Table {
  const { frame, configs } = scored;
  const topics = frame.columns.get(String(configs.at(-1)?.topicDistributionCol));
  return withDistinctNames([
    ...identify(scored, frame),
    ...(topics?.kind === 'vector' ? tableOf(likeliest(topics)) : []),
    ...ownColumns(scored).flatMap(([name, column]) => spreadOut(name, column)),
  ]);
}

export function predictionsTable(scored: Scored, task: Task): Table {
  const { frame, configs } = scored;
  const { actual, labels } = answersOf(task, frame);
  const predicted = columnOf(frame, task.prediction, 'number').values;
  const written = (values: Float64Array): Column =>
    task.kind === 'Classification'
      ? Array.from(values, (value) => (Number.isNaN(value) ? null : labels[value]))
      : shownValues({ kind: 'number', values });
  const columns: Record<string, Column> = {
    actual: written(actual),
    predicted: written(predicted),
  };
  if (task.kind === 'Regression') {
    columns.residual = written(actual.map((value, row) => value - predicted[row]));
  } else if (task.probability !== null) {
    const probabilities = columnOf(frame, task.probability, 'vector');
    const shares = new Float64Array(probabilities.width);
    columns.confidence = predicted.map((label, row) => denseRow(probabilities, row, shares)[label]);
  }
  const ofModel = columnsAdded(configs[task.place]).map(({ name }) => name);
  const others = ownColumns(scored)
    .filter(([name, { kind }]) => !ofModel.includes(name) && (kind === 'text' || kind === 'number'))
    .map(([name, column]) => ({ name, values: shownValues(column) }));
  return withDistinctNames([...identify(scored, frame), ...tableOf(columns), ...others]);
}

/**
 * Evenly spaced rows on the first two components of the last PCA, grouped by the answer or cluster.
 */
export function projectionTable(scored: Scored): Table | null {
  const { configs, task } = scored;
  const name = configs.filter(({ stage }) => stage === 'PCA').at(-1)?.outputCol;
  if (typeof name !== 'string' || scored.frame.columns.get(name)?.kind !== 'vector') return null;
  const grouping = task ? (task.answer ?? task.prediction) : '';
  const count = Math.min(scored.frame.rows.length, MOST_PROJECTED);
  const places = new Uint32Array(count).map((_, at) => (at * scored.frame.rows.length) / count);
  const frame = takeRows(onlyColumns(scored.frame, new Set([name, grouping])), places);
  const components = columnOf(frame, name, 'vector');
  const groups = plainValues(frame.columns.get(grouping));
  return [
    ...identify({ ...scored, parts: null }, frame),
    ...tableOf({
      x: scoresOfClass(components, 0),
      y: scoresOfClass(components, 1),
      group: Array.from(places, (_, at) => groups.at(at) ?? null),
    }),
  ];
}

function identify({ rows: { numbers, ids }, parts }: Scored, frame: Frame): Table {
  const of = <T>(values: ArrayLike<T>) => Array.from(frame.rows, (row) => values[row - 1]);
  return tableOf({
    row: frame.rows.map((row) => numbers[row - 1]),
    ...(ids && { id: of(ids) }),
    ...(parts && { split: of(parts) }),
  });
}

/** All but the source's id, which `identify` gives. */
function ownColumns({ frame, rows }: Scored) {
  const isId = (name: string) => name.toLowerCase() === 'id' && rows.frame.columns.has(name);
  return [...frame.columns].filter(([name]) => !isId(name));
}

function likeliest(topics: Matrix) {
  const predicted = new Float64Array(topics.offsets.length - 1);
  const confidence = predicted.map((_, row) => {
    const shares = denseRow(topics, row);
    const most = Math.max(...shares);
    predicted[row] = most > 0 ? shares.indexOf(most) : NaN;
    return most > 0 ? most : NaN;
  });
  return { predicted, confidence };
}
