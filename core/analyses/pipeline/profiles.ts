import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { meanOf } from '../../ml/evaluate/regression.ts';
import { columnOf } from '../../ml/pipeline/columns.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import type { Task } from '../../ml/pipeline/task.ts';
import { withDistinctNames } from './show.ts';

const MOST_GROUPS = 20;

/**
 * The mean of every numeric column for each cluster, or for each value of a target that has few.
 */
export function profileTables(task: Task, frame: Frame): Record<string, Table> {
  if (task.kind === 'Clustering') {
    const { keys, sizes, means } = profile(frame, task.prediction, task);
    const share = sizes.map((size) => size / frame.rows.length);
    return {
      clusters: withDistinctNames([...tableOf({ cluster: keys, size: sizes, share }), ...means]),
    };
  }
  const answer = frame.columns.get(task.answer ?? '');
  if (task.kind !== 'Regression' || task.answer === null || answer?.kind !== 'number') return {};
  if (new Set(answer.values).size > MOST_GROUPS) return {};
  const { keys, sizes, means } = profile(frame, task.answer, task);
  return { groups: withDistinctNames([...tableOf({ actual: keys, rows: sizes }), ...means]) };
}

function profile(frame: Frame, by: string, task: Task) {
  const members = new Map<number, number[]>();
  columnOf(frame, by, 'number').values.forEach((key, row) => {
    if (Number.isNaN(key)) return;
    if (!members.has(key)) members.set(key, []);
    members.get(key)?.push(row);
  });
  const groups = [...members].sort(([a], [b]) => a - b);
  const means = [...frame.columns].flatMap(([name, column]) => {
    if (column.kind !== 'number' || column.labels || [by, task.prediction].includes(name))
      return [];
    const values = Float64Array.from(groups, ([, rows]) =>
      meanOf(Float64Array.from(rows, (row) => column.values[row]).filter(Number.isFinite)),
    );
    return { name: `mean_${name}`, values };
  });
  return { keys: groups.map(([key]) => key), sizes: groups.map(([, rows]) => rows.length), means };
}
