import type { ImportOptions } from '../../../contract/import-options.ts';
import type { Cell } from '../../../contract/table.ts';
import type { WrittenDate } from '../../fields/date-text.ts';
import { idOf } from '../../fields/ids.ts';
import { certainDate, instantOf, isAmbiguous, timeInId, writtenDate } from '../../fields/times.ts';
import type { DateOrder } from '../../fields/times.ts';
import { chosenZone, zoneOf } from '../../fields/zones.ts';
import type { Zone } from '../../fields/zones.ts';
import type { Row } from '../row.ts';
import { isMissingNumber } from '../values/kinds.ts';
import type { Places } from './fields.ts';

const DAY = 86_400;
/** Spreadsheets count days from the end of 1899. */
export const SERIAL_OF_1970 = 25_569;
const SERIAL = /^[3-6]\d{4}([.,]\d+)?$/;
/** Every zone is a whole number of these from UTC. */
const QUARTER_HOUR = 900;

export function serialDate(cell: Cell): WrittenDate | null {
  const text = String(cell).trim();
  if (!SERIAL.test(text)) return null;
  const days = Number(text.replace(',', '.')) - SERIAL_OF_1970;
  return certainDate(Math.round(days * DAY), null, !Number.isInteger(days));
}

/** Reads a table's times, in the order and the zone that its rows as a whole show. */
export class Clock {
  /** `null` while no date in the table needs one. */
  order: DateOrder | null;
  /** The first date that reads both ways, while nothing has shown which is meant. */
  inDoubt: { line: number; text: string } | null = null;
  /** What the ids show of the zone in which the times were written. */
  readonly offsets: number[];
  readonly #post: Places;
  readonly #zone: Zone | undefined;

  constructor(post: Places, sample: Row[], options: ImportOptions) {
    this.#post = post;
    this.#zone = options.timeZone ? chosenZone(options.timeZone) : undefined;
    const shown = sample.map((row) => this.#orderShownBy(row));
    const votes = (order: DateOrder) => shown.filter((other) => other === order).length;
    const lead = votes('day-first') - votes('month-first');
    this.order = options.dateOrder ?? (lead === 0 ? null : lead > 0 ? 'day-first' : 'month-first');
    if (!options.dateOrder && votes('day-first') > 0 === votes('month-first') > 0)
      this.#guessOrder(sample);
    this.offsets = this.#zone ? [] : this.#offsetsShownBy(sample);
  }

  /** Whether the order is known now, with this row seen too. */
  settle(row: Row): boolean {
    const shown = this.inDoubt && this.#orderShownBy(row);
    if (shown) [this.order, this.inDoubt] = [shown, null];
    return this.inDoubt === null;
  }

  /** Whether the row's date can only be read in the order that was not chosen. */
  contradicts({ cells }: Row): boolean {
    return this.order !== null && this.#dateIn(cells, this.#post)?.[this.order] === null;
  }

  /** `undefined` if there is a value that is no time. */
  timeIn(cells: Cell[], post: Places): number | null | undefined {
    const date = this.#dateIn(cells, post);
    if (!date) return isMissingNumber(cells[post.created_at ?? -1] ?? null) ? null : undefined;
    const isShifted = this.offsets.length > 0;
    const offset = isShifted || post.zone !== undefined ? this.#offsetIn(cells, post, date) : null;
    // A column of zones may be of where the authors live. The id shows if a time is in UTC anyway.
    if (offset !== null && (isShifted || (offset === 0 && !this.#zone)))
      return (this.#wallOf(date) ?? 0) - offset;
    return instantOf(date, this.order ?? 'month-first', this.#zone) ?? undefined;
  }

  #wallOf(date: WrittenDate): number | null {
    return instantOf({ ...date, zone: null }, this.order ?? 'month-first');
  }

  #dateIn(cells: Cell[], post: Places): WrittenDate | null {
    const cell = cells[post.created_at ?? -1] ?? null;
    let date = serialDate(cell) ?? writtenDate(cell);
    if (date && !date.hasTime && post.time_of_day !== undefined) {
      date = writtenDate(`${String(cell)} ${String(cells[post.time_of_day])}`) ?? date;
    }
    if (date?.zone !== null || post.zone === undefined) return date;
    // A spreadsheet drops the plus and the zeros of +0200.
    const zone = String(cells[post.zone]).replace(
      /^([+-]?)(\d{1,4})$/,
      (_, sign: string, digits: string) => (sign || '+') + digits.padStart(4, '0'),
    );
    return zoneOf(zone) ? { ...date, zone } : date;
  }

  #orderShownBy({ cells }: Row): DateOrder | null {
    const date = this.#dateIn(cells, this.#post);
    if (!date || date['day-first'] === date['month-first']) return null;
    const made = isAmbiguous(date) ? timeInId(idOf(cells[this.#post.id ?? -1])) : null;
    const suits = (wall: number | null) =>
      wall !== null && (made === null || Math.abs(wall - made) < 2 * DAY);
    const [dayFirst, monthFirst] = [suits(date['day-first']), suits(date['month-first'])];
    if (dayFirst === monthFirst) return null;
    return dayFirst ? 'day-first' : 'month-first';
  }

  /** Posts are collected over days rather than on one day of each month, so the shorter span wins. */
  #guessOrder(sample: Row[]): void {
    const dates = sample.map(({ cells }) => this.#dateIn(cells, this.#post));
    const first = dates.findIndex((date) => date && isAmbiguous(date));
    if (first < 0) return;
    const text = String(sample[first].cells[this.#post.created_at ?? -1]);
    const spanOf = (order: DateOrder) => {
      const walls = dates.flatMap((date) => date?.[order] ?? []);
      return Math.max(...walls) - Math.min(...walls);
    };
    const lead = spanOf('month-first') - spanOf('day-first') || (/^\s*\d+\//.test(text) ? -1 : 1);
    this.order ??= lead > 0 ? 'day-first' : 'month-first';
    this.inDoubt = { line: sample[first].line, text };
  }

  /** How far the written time is ahead of the one in the post's id, if that is a zone's distance. */
  #offsetIn(cells: Cell[], post: Places, date: WrittenDate): number | null {
    const [wall, made] = [this.#wallOf(date), timeInId(idOf(cells[post.id ?? -1]))];
    if (wall === null || made === null || !date.hasTime) return null;
    const offset = Math.round((wall - made) / QUARTER_HOUR) * QUARTER_HOUR;
    return Math.abs(wall - made - offset) <= 60 && Math.abs(offset) <= 14 * 3600 ? offset : null;
  }

  /** The rows must agree on one offset, or on two that daylight saving parts. */
  #offsetsShownBy(sample: Row[]): number[] {
    const shown = sample.flatMap(({ cells }) => {
      const date = this.#dateIn(cells, this.#post);
      const isDated =
        date && date.zone !== 'Z' && timeInId(idOf(cells[this.#post.id ?? -1])) !== null;
      return isDated ? [this.#offsetIn(cells, this.#post, date)] : [];
    });
    const offsets = [...new Set(shown)]
      .filter((offset) => offset !== null)
      .sort((one, other) => one - other);
    const agree =
      shown.length >= 3 &&
      !shown.includes(null) &&
      offsets[offsets.length - 1] - offsets[0] <= 3600;
    return agree && offsets.some((offset) => offset !== 0) ? offsets : [];
  }
}
