import type { Database } from 'better-sqlite3';
import { RoostError } from '../../contract/errors.ts';
import type { Params } from '../../contract/parameters.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import { columnOf, rowCount } from '../../contract/table.ts';
import type { Cell, Column, Table } from '../../contract/table.ts';
import { columnsAdded } from '../../ml/pipeline/wiring.ts';
import type { Keeping } from '../../store/kept-columns.ts';
import { embeddedOriginals } from '../../store/queries/groups.ts';
import { sourceQuery } from '../../store/queries/model-source.ts';
import { nodeKeeping } from '../network/keeping.ts';
import type { NodeChoice } from '../network/keeping.ts';
import { pick } from '../network/source.ts';
import { readSource } from '../pipeline/source.ts';

export interface FinishedRun {
  params: Params;
  table: (name: string) => Table | undefined;
  /** The last stage of its model. */
  lastStage: () => StageConfig | undefined;
  /** The columns that its model reads. */
  inputs?: () => { name: string }[] | undefined;
}

/** Which of a run's values go to which rows of the workspace. */
export function keepingOf(db: Database, run: FinishedRun, choice: NodeChoice = {}): Keeping {
  const [nodes, communities] = [run.table('nodes'), run.table('communities')];
  if (nodes && communities) return nodeKeeping(run.params, nodes, communities, choice);
  const likes = run.table('convergence') && run.table('predictions');
  if (likes && has(likes, 'predicted_count')) {
    const columns = predicted(likes, 'predicted_count', '');
    return { table: 'posts', keys: columnOf(likes, 'id'), columns };
  }
  const keeping = predictionsOf(db, run);
  const inputs = run.inputs?.()?.map(({ name }) => name.toLowerCase());
  const goesByText = run.table('post_scores') !== undefined || inputs?.join() === 'text';
  return keeping.table === 'posts' && goesByText ? withOriginals(db, keeping) : keeping;
}

/** An original has the text of its retweets, and so their verdict. It alone has real counts. */
function withOriginals(db: Database, { table, keys, columns }: Keeping): Keeping {
  const rowOf = new Map(Array.from<Cell, [Cell, number]>(keys, (key, row) => [key, row]));
  for (const [retweet, original] of embeddedOriginals(db)) {
    const row = rowOf.get(retweet);
    if (row !== undefined && !rowOf.has(original)) rowOf.set(original, row);
  }
  const rows = [...rowOf.values()];
  return {
    table,
    keys: [...rowOf.keys()],
    columns: columns.map(({ name, values }) => ({ name, values: pick<Cell>(values, rows) })),
  };
}

function predictionsOf(db: Database, run: FinishedRun): Keeping {
  const scores = run.table('post_scores');
  if (scores && columnOf(scores, 'id').length > 0) {
    return { table: 'posts', keys: columnOf(scores, 'id'), columns: predicted(scores) };
  }
  const topics = run.table('post_topics');
  const whole = topics ?? run.table('predictions') ?? run.table('output');
  const { source, testSource } = run.params;
  if (!whole || typeof source !== 'string') {
    const hint = 'Keep those of likes, network, pipeline, score, sentiment or topics.';
    throw new RoostError('usage', 'This run has no predictions to keep.', hint);
  }
  const rows = testSource ? withoutTestRows(whole) : whole;
  const columns = topics ? predicted(rows, 'topic', 'share') : predicted(rows);
  const values = columns.length > 0 ? columns : lastOutput(rows, run.lastStage());
  const data = { db, where: null };
  const query = sourceQuery(data, source);
  if (query.table !== null) {
    // The topics of a table come one for each row, in its order.
    const keys = topics ? readSource(data, source, [], rowCount(rows)).rows : columnOf(rows, 'row');
    return { table: query.table, keys, columns: values };
  }
  if (query.columns.some(({ name, origin }) => name === 'id' && origin === 'roost_posts')) {
    return { table: 'posts', keys: columnOf(rows, 'id'), columns: values };
  }
  throw new RoostError(
    'usage',
    'The rows of this source cannot be traced to posts or to rows of a table.',
    'Select the id of the posts too, or save the model and score the table itself.',
  );
}

function predicted(table: Table, value = 'predicted', confidence = 'confidence'): Table {
  if (!has(table, value)) return [];
  const sure = has(table, confidence)
    ? [{ name: '_confidence', values: columnOf(table, confidence) }]
    : [];
  return [{ name: '', values: columnOf(table, value) }, ...sure];
}

/** A number or text as it is, and a vector as one column for each feature. */
function lastOutput(table: Table, stage: StageConfig | undefined): Table {
  const output = stage && columnsAdded(stage).at(0);
  if (output?.kind === 'number' || output?.kind === 'text')
    return predicted(table, output.name, '');
  const features: Table = [];
  while (output && has(table, `${output.name}_${features.length}`)) {
    const name = `_${features.length}`;
    features.push({ name, values: columnOf(table, output.name + name) });
  }
  if (features.length > 0) return features;
  const hint = 'End with a model, or a stage that adds a number, text or at most 100 features.';
  throw new RoostError('usage', 'What the last stage adds cannot be kept as columns.', hint);
}

/** They are rows of another source. */
function withoutTestRows(table: Table): Table {
  const split = columnOf(table, 'split');
  const own = (values: Column) =>
    Array.from<Cell>(values).filter((_, row) => split[row] !== 'test');
  return table.map(({ name, values }) => ({ name, values: own(values) }));
}

function has(table: Table, name: string): boolean {
  return table.some((column) => column.name === name);
}
