import type { StageParams } from '../../core/contract/pipeline.ts';
import type { Warning } from '../../core/contract/result.ts';
import { denseRow, matrixOfRows } from '../../core/ml/features/matrix.ts';
import { columnOf } from '../../core/ml/pipeline/columns.ts';
import type { Frame, FrameColumn } from '../../core/ml/pipeline/frame.ts';
import type { Stage, StageContext } from '../../core/ml/pipeline/stage.ts';
import { seededRandom } from '../../core/ml/random.ts';

type Value = string | number | null | string[] | number[];

/** Strings make text, numbers a number column, lists of strings tokens, of numbers a vector. */
export function frameOf(rows: Record<string, Value>[]): Frame {
  const names = Object.keys(rows[0] ?? {});
  return frameOfColumns(Object.fromEntries(names.map((name) => [name, rows.map((r) => r[name])])));
}

export function frameOfColumns(given: Record<string, Value[] | FrameColumn>): Frame {
  const columns = new Map(
    Object.entries(given).map(([name, values]) => [
      name,
      Array.isArray(values) ? columnFrom(values) : values,
    ]),
  );
  const [first] = columns.values();
  const length = !first ? 0 : 'offsets' in first ? first.offsets.length - 1 : first.values.length;
  return { rows: Uint32Array.from({ length }, (_, row) => row), columns };
}

function columnFrom(values: Value[]): FrameColumn {
  if (values.some((value) => typeof value === 'number')) {
    return { kind: 'number', values: Float64Array.from(values, (value) => Number(value ?? NaN)) };
  }
  if (!values.some(Array.isArray)) return { kind: 'text', values: values as (string | null)[] };
  const entries = values.flat();
  if (typeof entries[0] === 'number') {
    return { kind: 'vector', ...matrixOfRows(values as number[][]) };
  }
  const terms = [...new Set(entries as string[])];
  const places = new Map(terms.map((term, place) => [term, place]));
  const offsets = new Uint32Array(values.length + 1);
  values.forEach((row, at) => (offsets[at + 1] = offsets[at] + (row as string[]).length));
  const ids = Uint32Array.from(entries as string[], (term) => places.get(term)!);
  return { kind: 'tokens', terms, offsets, ids };
}

/** A context that only remembers what it is told. */
export function quietContext(seed = 42) {
  const warnings: Warning[] = [];
  const losses: number[] = [];
  const context: StageContext = {
    random: seededRandom(seed),
    progress() {},
    loss: (_, value) => void losses.push(value),
    warn: (warning) => void warnings.push(warning),
    evaluate() {
      throw new Error('This context has no SQL.');
    },
  };
  return { ...context, warnings, losses };
}

/** Fits and transforms `frame` with the defaults filled in. `apply` transforms other rows. */
export function runStage<Params, Model>(
  stage: Stage<Params, Model>,
  frame: Frame,
  given: StageParams = {},
  context = quietContext(),
) {
  const { name, parameters } = stage.spec;
  const unknown = Object.keys(given).find((key) => !(key in parameters));
  if (unknown) throw new Error(`${name} has no parameter ${unknown}.`);
  const defaults = Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]);
  const params = { ...Object.fromEntries(defaults), ...given } as Params;
  const model = (stage.fit ? stage.fit(frame, params, context) : null) as Model;
  const apply = (other: Frame) => stage.transform(other, params, model, context);
  const describe = () => stage.describe?.(model, params) ?? {};
  const { warnings, losses } = context;
  return { frame: apply(frame), model, params, apply, describe, warnings, losses };
}

export function vectorsOf(frame: Frame, name: string): number[][] {
  const column = columnOf(frame, name, 'vector');
  return Array.from(frame.rows, (_, row) => [...denseRow(column, row)]);
}

export function tokensOf(frame: Frame, name: string): string[][] {
  const { terms, offsets, ids } = columnOf(frame, name, 'tokens');
  return Array.from(frame.rows, (_, row) =>
    Array.from(ids.subarray(offsets[row], offsets[row + 1]), (id) => terms[id]),
  );
}

export function numbersOf(frame: Frame, name: string): number[] {
  return [...columnOf(frame, name, 'number').values];
}
