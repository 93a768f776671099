import { formatNumber } from '../../../contract/words.ts';

export type Scale = 'linear' | 'log' | 'time';

export interface Axis {
  /** From a value to its place on the page. */
  place: (value: number) => number;
  ticks: { value: number; label: string }[];
}

const HOUR = 3_600_000;
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 2 });

export function tickText(value: number): string {
  const size = Math.abs(value);
  return size >= 10_000 && size < 1e15 ? compact.format(value) : formatNumber(value, 4);
}

/** An axis that spans these values, between two places on the page. */
export function axisOver(values: number[], [start, end]: number[], scale: Scale = 'linear'): Axis {
  const turn = scale === 'log' ? Math.log10 : (value: number) => value;
  let low = turn(values.reduce((least, value) => Math.min(least, value)));
  let high = turn(values.reduce((most, value) => Math.max(most, value)));
  if (high - low <= 1e-9 * Math.abs(high)) high += scale === 'time' ? HOUR : Math.abs(high) || 1;
  const areWhole = scale === 'log' || values.every(Number.isInteger);
  const step = scale === 'time' ? timeStep(high - low) : roundStep(high - low, areWhole);
  if (scale !== 'time')
    [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, at) => {
    const value = scale === 'log' ? 10 ** ((first + at) * step) : (first + at) * step;
    return { value, label: scale === 'time' ? timeText(value, step) : tickText(value) };
  });
  return {
    ticks: ticks.filter(({ value }) => Number.isFinite(value)),
    place: (value) => start + ((end - start) * (turn(value) - low)) / (high - low),
  };
}

/** 1, 2 or 5 times a power of ten, for about five ticks. */
function roundStep(span: number, isWhole: boolean): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  const step = power * ([1, 2, 5].find((times) => times * power >= span / 5) ?? 10);
  return isWhole ? Math.max(1, step) : step;
}

function timeStep(span: number): number {
  const hours = [1, 3, 6, 12].find((count) => count * HOUR >= span / 5);
  return HOUR * (hours ?? 24 * Math.ceil(span / 5 / (24 * HOUR)));
}

function timeText(time: number, step: number): string {
  const [day, clock] = new Date(time).toISOString().split('T');
  return step < 24 * HOUR ? `${day.slice(5)} ${clock.slice(0, 5)}` : day;
}
