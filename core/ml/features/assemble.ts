import { columnOf } from '../pipeline/columns.ts';
import type { Frame, NumberColumn, VectorColumn } from '../pipeline/frame.ts';
import { rowCount } from './matrix.ts';
import { eachRow, offsetsOf, partOf, type OnProgress } from './rows.ts';

/** 1 for each row whose values are all finite, and 0 for the rest. */
export function completeRows(column: NumberColumn | VectorColumn): Uint8Array {
  const { values } = column;
  if (column.kind === 'number') {
    return new Uint8Array(values.length).map((_, row) => Number(Number.isFinite(values[row])));
  }
  return new Uint8Array(rowCount(column)).map((_, row) => {
    for (let at = column.offsets[row]; at < column.offsets[row + 1]; at++) {
      if (!Number.isFinite(values[at])) return 0;
    }
    return 1;
  });
}

/** The columns side by side. Zeros are not stored, and an infinite value becomes missing. */
export function assemble(frame: Frame, inputCols: string[], progress: OnProgress): VectorColumn {
  const parts = inputCols.map((name) => asVector(columnOf(frame, name, 'number', 'vector'), name));
  const rows = frame.rows.length;
  const offsets = offsetsOf(rows, partOf(progress, 0, 0.3), (row) => {
    let size = 0;
    for (const part of parts) {
      const end = part.offsets[row + 1];
      for (let at = part.offsets[row]; at < end; at++) if (part.values[at] !== 0) size++;
    }
    return size;
  });

  const indices = new Uint32Array(offsets[rows]);
  const single = parts.every((part) => part.values instanceof Float32Array);
  const values = new (single ? Float32Array : Float64Array)(offsets[rows]);
  eachRow(rows, partOf(progress, 0.3, 1), (row) => {
    let [filled, first] = [offsets[row], 0];
    for (const part of parts) {
      for (let at = part.offsets[row], end = part.offsets[row + 1]; at < end; at++) {
        const value = part.values[at];
        if (value === 0) continue;
        indices[filled] = first + part.indices[at];
        values[filled++] = Number.isFinite(value) ? value : NaN;
      }
      first += part.width;
    }
  });

  const categories: VectorColumn['categories'] = {};
  let names: (string | undefined)[] = [];
  parts.forEach((part, place) => {
    const first = names.length;
    for (const [feature, labels] of Object.entries(part.categories ?? {})) {
      categories[first + Number(feature)] = labels;
    }
    names = names.concat(part.names ?? numberedNames(inputCols[place], part.width));
    names.length = first + part.width;
  });
  return { kind: 'vector', width: names.length, offsets, indices, values, names, categories };
}

export function numberedNames(column: string, width: number): string[] {
  return Array.from({ length: width }, (_, feature) => `${column}_${feature}`);
}

function asVector(column: NumberColumn | VectorColumn, name: string): VectorColumn {
  if (column.kind === 'vector') return column;
  const { values, labels } = column;
  return {
    kind: 'vector',
    width: 1,
    offsets: new Uint32Array(values.length + 1).map((_, row) => row),
    indices: new Uint32Array(values.length),
    values,
    names: [name],
    categories: labels && { 0: labels },
  };
}
