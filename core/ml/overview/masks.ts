import type { Chip } from '../../contract/chips.ts';
import type { Cell } from '../../contract/table.ts';
import { isNumeric } from './coded.ts';
import type { Coded, CodedList, Mask } from './coded.ts';
import { columnIn, TIME } from './post-index.ts';
import type { PostIndex } from './post-index.ts';
import { hourOfWeek } from './time.ts';

type Test = (value: Cell) => boolean;

function passing({ values }: Coded, test: Test): Uint8Array {
  const passes = new Uint8Array(values.length + 1);
  passes[0] = Number(test(null));
  for (let at = 0; at < values.length; at++) passes[at + 1] = Number(test(values[at]));
  return passes;
}

export function maskWhere(column: Coded, test: Test): Mask {
  const { codes } = column;
  const passes = passing(column, test);
  const mask = new Uint8Array(codes.length);
  for (let key = 0; key < mask.length; key++) mask[key] = passes[codes[key]];
  return mask;
}

export function maskHaving(index: PostIndex, list: CodedList, test: Test): Mask {
  const { codes, owners } = list;
  const passes = passing(list, test);
  const mask = new Uint8Array(index.originals.length);
  for (let at = 0; at < owners.length; at++) mask[owners[at]] |= passes[codes[at]];
  return mask;
}

export function maskOfKeys(index: PostIndex, keys: Iterable<number>): Mask {
  const mask = new Uint8Array(index.originals.length);
  for (const key of keys) mask[key] = 1;
  return mask;
}

const rowMasks = new WeakMap<Coded, Record<'collected' | 'all', Mask>>();

/** Every selection starts from one of these, so they are kept, and must not be changed. */
export function maskOfRows(index: PostIndex, rows: 'collected' | 'all'): Mask {
  const column = columnIn(index, 'collected');
  const masks = rowMasks.get(column) ?? {
    collected: maskWhere(column, (is) => is === 1),
    all: maskWhere(column, (is) => is !== null),
  };
  rowMasks.set(column, masks);
  return masks[rows];
}

/** The posts that pass a chip's test, or `null` if it takes SQL to be sure of the same answer. */
export function maskOfTest(index: PostIndex, chip: Chip): Mask | null {
  if (chip.is === 'entity') {
    return maskHaving(index, index.entities[chip.kind], (value) => value === chip.value);
  }
  if (chip.is === 'hour') {
    const wanted = 24 * chip.weekday + chip.hour;
    const isThen = (time: Cell) => time !== null && hourOfWeek(Number(time)) === wanted;
    return maskWhere(columnIn(index, TIME), isThen);
  }
  if (chip.is !== 'value' && chip.is !== 'range') return null;
  const column = index.columns.get(chip.field);
  if (!column) return null;
  if (chip.is === 'value') {
    // SQLite would turn a number into text, or the reverse, to suit some columns.
    const suits = chip.field !== TIME && isNumeric(column) === (typeof chip.value === 'number');
    return suits || chip.value === null ? maskWhere(column, (value) => value === chip.value) : null;
  }
  const [from, below] = [chip.from, chip.below].map(chip.field === TIME ? asSeconds : asNumber);
  if (!isNumeric(column) || Number.isNaN(from + below)) return null;
  return maskWhere(column, (value) => value !== null && +value >= from && +value < below);
}

function asNumber(bound: string | number): number {
  return typeof bound === 'number' ? bound : NaN;
}

/** Only a time written as `posts` writes them sorts the same as text and as a number. */
function asSeconds(bound: string | number): number {
  const isPlain = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/.test(String(bound));
  const date = new Date(isPlain ? bound : NaN);
  const exists = !Number.isNaN(+date) && date.toISOString().replace('.000', '') === bound;
  return exists ? +date / 1000 : NaN;
}

/** The posts of `base` that are in one mask of each group. */
export function combine(base: Mask, groups: { mask: Mask; not: boolean }[][]): Mask {
  const chosen = base.slice();
  for (const group of groups) {
    const any = new Uint8Array(base.length);
    for (const { mask, not } of group) {
      const flip = Number(not);
      for (let key = 0; key < any.length; key++) any[key] |= mask[key] ^ flip;
    }
    for (let key = 0; key < any.length; key++) chosen[key] &= any[key];
  }
  return chosen;
}
