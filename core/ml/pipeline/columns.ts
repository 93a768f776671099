import { RoostError } from '../../contract/errors.ts';
import type { ColumnKind } from '../../contract/pipeline.ts';
import type { Frame, FrameColumn } from './frame.ts';

export function columnOf<Kind extends ColumnKind>(frame: Frame, name: string, ...kinds: Kind[]) {
  const column = frame.columns.get(name);
  if (!column) {
    const hint = `Choose from: ${[...frame.columns.keys()].join(', ')}.`;
    throw new RoostError('usage', `There is no column "${name}".`, hint);
  }
  if (!(kinds as ColumnKind[]).includes(column.kind)) {
    const message = `"${name}" is a ${column.kind} column, where ${kinds.join(' or ')} is needed.`;
    throw new RoostError('usage', message, 'Choose another, or add a stage that makes one.');
  }
  return column as Extract<FrameColumn, { kind: Kind }>;
}

export function withColumns(frame: Frame, ...added: [string, FrameColumn][]): Frame {
  return { rows: frame.rows, columns: new Map([...frame.columns, ...added]) };
}

/** `places` count the frame's own rows, from 0. */
export function takeRows(frame: Frame, places: Uint32Array): Frame {
  const columns = [...frame.columns].map(([name, column]) => [name, take(column, places)] as const);
  return { rows: places.map((place) => frame.rows[place]), columns: new Map(columns) };
}

function take(column: FrameColumn, places: Uint32Array): FrameColumn {
  if (column.kind === 'text') {
    return { ...column, values: Array.from(places, (place) => column.values[place]) };
  }
  if (column.kind === 'number') {
    return { ...column, values: Float64Array.from(places, (place) => column.values[place]) };
  }
  const before = column.offsets;
  const offsets = new Uint32Array(places.length + 1);
  places.forEach(
    (place, row) => (offsets[row + 1] = offsets[row] + before[place + 1] - before[place]),
  );
  const gather = <Entries extends Uint32Array | Float32Array | Float64Array>(from: Entries) => {
    const into = new (from.constructor as new (length: number) => Entries)(offsets[places.length]);
    places.forEach((place, row) =>
      into.set(from.subarray(before[place], before[place + 1]), offsets[row]),
    );
    return into;
  };
  return column.kind === 'tokens'
    ? { ...column, offsets, ids: gather(column.ids) }
    : { ...column, offsets, indices: gather(column.indices), values: gather(column.values) };
}
