import type { TopicsParams } from '../../contract/analyses/topics.ts';
import { RoostError } from '../../contract/errors.ts';
import { columnOf } from '../../ml/pipeline/columns.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { countWords } from '../../ml/text/counts.ts';
import { defaultSource } from '../../store/queries/model-source.ts';
import type { Selection } from '../../store/selection.ts';
import { FIRST_ROWS, readSource, sourceNames } from '../pipeline/source.ts';

export interface Posts {
  source: string;
  /** The name of the text column. */
  column: string;
  /** Each post's number in the source. */
  rows: Uint32Array;
  /** A row's number stands in where the source has no ids. */
  ids: (string | null)[];
  /** Each different text once. */
  texts: string[];
  /** Each post's place in `texts`, or −1. */
  textOf: Int32Array;
  /** Since 1970, or NaN. */
  seconds: Float64Array;
}

export function readPosts(data: Selection, params: TopicsParams): Posts {
  const source = params.source ?? defaultSource(data);
  const names = sourceNames(data, source);
  const column = params.text ?? findColumn(names, 'text') ?? wordiestColumn(data, source);
  const wanted = new Set([
    column,
    ...['id', 'created_at'].filter((name) => findColumn(names, name)),
  ]);
  const frame = readSource(
    data,
    source,
    [...wanted].map((name) => ({ name, kind: 'text' })),
  );
  const valuesOf = (name: string) =>
    wanted.has(name) ? columnOf(frame, name, 'text').values : null;

  const places = new Map<string, number>();
  const textOf = Int32Array.from(valuesOf(column) ?? [], (text) => {
    if (text === null || text.trim() === '') return -1;
    if (!places.has(text)) places.set(text, places.size);
    return places.get(text) ?? -1;
  });
  if (places.size === 0) {
    const message = `There are no texts in "${column}" to find topics in.`;
    throw new RoostError('unsuitable', message, 'Widen the selection, or choose another source.');
  }
  const times = valuesOf('created_at');
  return {
    source,
    column,
    rows: frame.rows,
    ids: valuesOf('id') ?? Array.from(frame.rows, String),
    texts: [...places.keys()],
    textOf,
    seconds: Float64Array.from(frame.rows, (_, row) => secondsOf(times?.[row] ?? '')),
  };
}

export function frameOfTexts(column: string, values: string[]): Frame {
  const rows = new Uint32Array(values.length).map((_, row) => row);
  return { rows, columns: new Map([[column, { kind: 'text', values }]]) };
}

/** Only ISO 8601, and in UTC unless it names a zone, so that it reads the same on every machine. */
function secondsOf(time: string): number {
  if (!/^\d{4}-\d\d-\d\d/.test(time)) return NaN;
  return (
    Date.parse(/:[\d.]+$/.test(time) && !/[+-]\d\d:\d\d$/.test(time) ? `${time}Z` : time) / 1000
  );
}

function wordiestColumn(data: Selection, source: string): string {
  let best = { name: '', words: 0 };
  for (const [name, column] of readSource(data, source, undefined, FIRST_ROWS).columns) {
    if (column.kind !== 'text') continue;
    const words = column.values.reduce((sum, text) => sum + countWords(text ?? ''), 0);
    if (words > best.words) best = { name, words };
  }
  if (best.words > 0) return best.name;
  const message = 'The source has no column of text to find topics in.';
  throw new RoostError('unsuitable', message, 'Choose another source.');
}
