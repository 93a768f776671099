import type { Cell } from '../../../contract/table.ts';
import { formatCount, formatNumber } from '../../../contract/words.ts';
import { inline, markup } from '../markup.ts';
import { axisOver } from './axis.ts';
import { figure, label, rule, WIDTHS } from './figure.ts';
import type { Chart } from './figure.ts';

export type Bar = [name: Cell, value: Cell];

const ROW = 20;
const MOST_BARS = 15;
const LONGEST_NAME = 26;
const CHARACTER_WIDTH = 6.4;

const amount = (value: number) =>
  Number.isSafeInteger(value) ? formatCount(value) : formatNumber(value);

/** The first few, named on the left, each with its value beside it. */
export function bars(title: string, all: Bar[], format = amount): Chart {
  const shown = all
    .filter(([, value]) => Number.isFinite(value))
    .slice(0, MOST_BARS)
    .map(([name, value]) => ({ name: inline(String(name ?? 'unknown'), LONGEST_NAME), value }));
  if (shown.length === 0) return null;
  const values = shown.map(({ value }) => Number(value));
  const width = WIDTHS.half;
  const left = 16 + CHARACTER_WIDTH * Math.max(...shown.map(({ name }) => name.length));
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const place = (value: number) => left + ((width - 60 - left) * (value - low)) / (high - low || 1);
  const marks = values.map((value, at) => {
    const [from, to] = [place(Math.min(0, value)), place(Math.max(0, value))];
    const y = ROW * at;
    return markup`${label(left - 8, y + 14, 'end', shown[at].name)}
<rect class="${value < 0 ? 'c1' : 'c0'}" x="${from}" y="${y + 3}" width="${to - from}" height="14" rx="2"/>
${label(to + 6, y + 14, 'start', format(value))}`;
  });
  const height = ROW * shown.length;
  return figure({ title, width, height }, [rule(place(0), 0, place(0), height), ...marks]);
}

/** Upright bars of one width, each named by where it starts. */
export function histogram(title: string, bins: [start: string, count: number][]): Chart {
  if (bins.length === 0) return null;
  const [width, height, left, bottom] = [WIDTHS.half, 140, 44, 120];
  const y = axisOver([0, ...bins.map(([, count]) => count)], [bottom, 8]);
  const step = (width - left - 8) / bins.length;
  const every = Math.ceil(40 / step);
  const grid = y.ticks.flatMap((tick) => [
    rule(left, y.place(tick.value), width, y.place(tick.value)),
    label(left - 6, y.place(tick.value) + 4, 'end', tick.label),
  ]);
  const marks = bins.map(([start, count], at) => {
    const [x, top] = [left + at * step, y.place(count)];
    return markup`<rect class="c0" x="${x}" y="${top}" width="${step * 0.94}" height="${bottom - top}"/>
${at % every === 0 && label(x, bottom + 15, 'middle', start)}`;
  });
  return figure({ title, width, height }, [...grid, ...marks]);
}
