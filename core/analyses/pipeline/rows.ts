import { RoostError } from '../../contract/errors.ts';
import type { ColumnInfo, StageConfig } from '../../contract/pipeline.ts';
import type { Frame, FrameColumn } from '../../ml/pipeline/frame.ts';
import { planStages } from '../../ml/pipeline/plan.ts';
import { taskOf } from '../../ml/pipeline/task.ts';
import { bindColumns, findColumn, namesAlong } from '../../ml/pipeline/wiring.ts';
import { defaultSource } from '../../store/queries/model-source.ts';
import type { Selection } from '../../store/selection.ts';
import { columnFrom } from './cells.ts';
import { readSource, sourceNames } from './source.ts';

const ID = 'roost_id';

/** The rows of a run. In `frame` they are numbered from 1, and the lists follow that order. */
export interface Rows {
  frame: Frame;
  /** Each one's number in its own source. */
  numbers: Uint32Array;
  ids: (string | null)[] | null;
  /** How many are from the source. The rest are from the test source. */
  own: number;
}

/** The columns that the stages read of a source that has `names`, spelt as it has them. */
export function columnsWanted(configs: StageConfig[], names: string[]): string[] {
  const along = namesAlong(configs, names);
  const bound = configs.map((config, place) => bindColumns(config, along[place]));
  const reads = configs.length > 0 ? planStages(bound, names, [], true).reads : names;
  return [
    ...names.filter((name) => reads.includes(name)),
    ...reads.filter((name) => !names.includes(name)),
  ];
}

/** `needs` gives the columns that are wanted of a source that has certain names. */
export function chooseSource(
  data: Selection,
  source: string | null,
  needs: (names: string[]) => string[],
): string {
  if (source?.trim()) return source;
  return defaultSource(data, (candidate) => {
    const names = sourceNames(data, candidate);
    return needs(names).every((name) => findColumn(names, name) !== undefined);
  });
}

export function readRows(
  data: Selection,
  source: string,
  columns: (string | ColumnInfo)[],
  limit?: number,
): Rows {
  const id = findColumn(sourceNames(data, source), 'id');
  const asked =
    id === undefined ? columns : [...columns, { name: ID, from: id, kind: 'text' as const }];
  const { rows, columns: read } = readSource(data, source, asked, limit);
  if (rows.length === 0) {
    const what =
      source === 'posts' ? 'No collected posts are selected' : `The source has no rows: ${source}`;
    throw new RoostError(
      'unsuitable',
      `${what}.`,
      'Widen the selection, or choose another source.',
    );
  }
  const ids = read.get(ID);
  const others = new Map([...read].filter(([name]) => name !== ID));
  return {
    frame: { rows: rows.map((_, place) => place + 1), columns: others },
    numbers: rows,
    ids: ids?.kind === 'text' ? ids.values : null,
    own: rows.length,
  };
}

/** The rows followed by those of another source, which must have the same columns. */
export function withTestRows(data: Selection, rows: Rows, testSource: string): Rows {
  const test = readRows(data, testSource, columnsOfFrame(rows.frame));
  const columns = [...rows.frame.columns].map(([name, column]) => {
    const values = [column, test.frame.columns.get(name)].flatMap(plainValues);
    return [name, columnFrom(values, column.kind)] as const;
  });
  const numbers = Uint32Array.from([...rows.numbers, ...test.numbers]);
  const idsOf = ({ ids, own }: Rows) => ids ?? new Array<null>(own).fill(null);
  return {
    frame: { rows: numbers.map((_, place) => place + 1), columns: new Map(columns) },
    numbers,
    ids: (rows.ids ?? test.ids) && [...idsOf(rows), ...idsOf(test)],
    own: rows.own,
  };
}

/** Ids are stored as text. A model that is asked to predict one gets it as a number. */
export function withNumericTarget(frame: Frame, configs: StageConfig[]): Frame {
  const task = taskOf(configs);
  const name =
    task?.kind === 'Regression' && findColumn([...frame.columns.keys()], task.answer ?? '');
  const column = name ? frame.columns.get(name) : undefined;
  if (!name || column?.kind !== 'text') return frame;
  if (column.values.some((text) => text !== null && !Number.isFinite(Number(text)))) return frame;
  return {
    ...frame,
    columns: new Map(frame.columns).set(name, columnFrom(column.values, 'number')),
  };
}

export function columnsOfFrame({ columns }: Frame): ColumnInfo[] {
  return [...columns].map(([name, { kind }]) => ({ name, kind }));
}

export function plainValues(column: FrameColumn | undefined): (string | number | null)[] {
  if (column?.kind === 'text') return column.values;
  if (column?.kind !== 'number') return [];
  return Array.from(column.values, (value) => (Number.isNaN(value) ? null : value));
}
