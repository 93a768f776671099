import type { Cell } from '../../../contract/table.ts';
import { formatCount } from '../../../contract/words.ts';
import { inline, markup } from '../markup.ts';
import { figure, label, WIDTHS } from './figure.ts';
import type { Chart } from './figure.ts';

export type Square = [row: Cell, column: Cell, count: Cell];

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });
const MOST_SIDES = 24;
const [LEFT, TOP, ROW] = [88, 20, 26];

/** A grid of counts, each written on its shade. There is none for more than 24 rows or columns. */
export function heatMap(title: string, squares: Square[]): Chart {
  const [rows, columns] = [0, 1].map((side) => [...new Set(squares.map((one) => one[side]))]);
  if (rows.length === 0 || Math.max(rows.length, columns.length) > MOST_SIDES) return null;
  const width = columns.length > 6 ? WIDTHS.whole : WIDTHS.half;
  const step = (width - LEFT) / columns.length;
  const most = Math.max(1, ...squares.map(([, , count]) => Number(count)));
  const marks = squares.map(([row, column, cell]) => {
    const count = Number(cell);
    const [x, y] = [LEFT + step * columns.indexOf(column), TOP + ROW * rows.indexOf(row)];
    const shade = 0.04 + (0.56 * count) / most;
    const text = step > 50 ? formatCount(count) : compact.format(count);
    return markup`<rect class="c0" x="${x}" y="${y}" width="${step - 2}" height="${ROW - 2}" rx="2" opacity="${shade}"/>
<g class="count">${label(x + step / 2 - 1, y + 16, 'middle', text)}</g>`;
  });
  return figure({ title, width, height: TOP + ROW * rows.length }, [
    ...rows.map((row, at) => label(LEFT - 8, TOP + ROW * at + 16, 'end', inline(String(row), 12))),
    ...columns.map((column, at) =>
      label(LEFT + step * (at + 0.5), 12, 'middle', inline(String(column), Math.floor(step / 6.5))),
    ),
    ...marks,
  ]);
}
