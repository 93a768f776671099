import type { Cell, Table } from '../../core/contract/table.ts';

export const CHART_KINDS = {
  bars: 'Bars',
  line: 'Line',
  points: 'Points',
  histogram: 'Histogram',
};

/** Columns are given by their places. A histogram goes by `y` alone. */
export interface ChartPlan {
  kind: keyof typeof CHART_KINDS;
  /** What names a bar, or the one column along a line or under points. */
  x: number[];
  y: number;
}

type Shape = 'number' | 'time' | 'text' | 'empty';

/** So few numbers more likely name groups, as 0 and 1 do, than make a curve. */
const MOST_GROUPS = 2;
const MOST_SERIES = 8;

const TIME = /^\d{4}-\d\d(-\d\d([T ]\d\d(:\d\d(:\d\d(\.\d+)?)?)?Z?)?)?$/;

/** SQLite's times name no zone, and are in UTC. */
export function timeOf(cell: Cell): number {
  if (typeof cell !== 'string' || !TIME.test(cell)) return NaN;
  const [day, clock = '00'] = cell.replace('Z', '').split(/[T ]/);
  return Date.parse(`${day}T${clock.length === 2 ? `${clock}:00` : clock}Z`);
}

export function shapesOf(table: Table): Shape[] {
  return table.map(({ values }) => {
    const known = Array.from<Cell>(values).filter((cell) => cell !== null);
    if (known.length === 0) return 'empty';
    if (known.every((cell) => typeof cell === 'number')) return 'number';
    return known.every((cell) => !Number.isNaN(timeOf(cell))) ? 'time' : 'text';
  });
}

export function placesOf(shapes: Shape[], ...wanted: Shape[]): number[] {
  return [...shapes.keys()].filter((at) => wanted.includes(shapes[at]));
}

/** The kinds that these columns allow. None without a column of numbers. */
export function kindsFor(shapes: Shape[]): ChartPlan['kind'][] {
  if (!shapes.includes('number')) return [];
  const hasAxis = placesOf(shapes, 'number', 'time').length > 1;
  return hasAxis ? ['bars', 'line', 'points', 'histogram'] : ['bars', 'histogram'];
}

/** Goes by the habit of writing first what a row is about, and then what was measured. */
export function planChart(table: Table, kind = naturalKind(table)): ChartPlan | null {
  const shapes = shapesOf(table);
  const numbers = placesOf(shapes, 'number');
  if (!kindsFor(shapes).includes(kind)) return null;
  if (kind === 'histogram') return { kind, x: [], y: numbers[0] };
  const [first] = kind === 'bars' ? [0] : placesOf(shapes, 'number', 'time');
  const y = numbers.find((at) => at !== first) ?? first;
  // A pair of hashtags, or an author and a text, name a bar together.
  const isPair = kind === 'bars' && y === 2 && shapes[0] === 'text' && shapes[1] === 'text';
  return { kind, x: isPair ? [0, 1] : [first], y };
}

/** The first column of text that divides the rows into a few series. */
export function seriesIn(table: Table): number | undefined {
  return placesOf(shapesOf(table), 'text').find((at) => {
    const { size } = new Set<Cell>(table[at].values);
    return size > 1 && size <= MOST_SERIES && size < table[at].values.length;
  });
}

/** Whether each series has each value of the column at most once. */
function drawsLines(table: Table, along: number): boolean {
  const series = table[seriesIn(table) ?? along].values;
  const places = Array.from<Cell, string>(table[along].values, (cell, at) =>
    JSON.stringify([cell, series[at]]),
  );
  return new Set(places).size === places.length;
}

function naturalKind(table: Table): ChartPlan['kind'] {
  const shapes = shapesOf(table);
  const first = Array.from<Cell>(table.at(0)?.values ?? []);
  if (first.length < 2 || shapes[0] === 'text' || shapes[0] === 'empty') return 'bars';
  if (shapes[0] === 'time') return drawsLines(table, 0) ? 'line' : 'points';
  if (!shapes.slice(1).includes('number')) return 'histogram';
  if (first.filter((cell) => cell !== null).length <= MOST_GROUPS) return 'bars';
  const rises = first.slice(1).every((cell, at) => Number(cell) > Number(first[at]));
  return rises ? 'line' : 'points';
}
