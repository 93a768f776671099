import type { Cell } from '../../../contract/table.ts';
import { textOf } from '../../fields/values.ts';
import type { Sink } from '../../sink.ts';
import { columnOf } from '../row.ts';
import type { Origin, Row } from '../row.ts';
import { unescaped } from './escapes.ts';
import { filled, isMissing, isMissingNumber, kindOfColumn } from './kinds.ts';
import { decimalMarkIn, numberOf } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';

export type Convert = (cell: Cell) => Cell;

/** As a number, it would lose its leading zero or its last digits. */
const CODE = /^(0\d+|-?\d{16,}([.,]0+)?)$/;

/** Decides from a sample how each column's cells are stored. A cell that does not fit stays text. */
export class ColumnTypes {
  readonly #origin: Origin;
  readonly #sample: Row[];
  readonly #sink: Sink;
  #usualMark: DecimalMark | null | undefined;

  constructor(origin: Origin, sample: Row[], sink: Sink) {
    this.#origin = origin;
    this.#sample = sample;
    this.#sink = sink;
  }

  /** A cell's text as it was written. */
  readonly text = (cell: string | number): string => {
    const text = String(cell);
    return this.#origin.mayBeEscaped ? unescaped(text) : (textOf(text) ?? text);
  };

  converter(index: number, name: string): Convert {
    const cells = columnOf(this.#sample, index);
    const texts = filled(cells);
    const kind = kindOfColumn(cells);
    const word: Convert = (cell) =>
      cell === null || isMissing(cell) ? null : this.text(cell).trim();
    if (kind === 'text')
      return (cell) => (cell === null || isMissing(cell) ? null : this.text(cell));
    if (kind === 'word' || kind === 'date' || texts.some((text) => CODE.test(text))) return word;

    const mark = decimalMarkIn(written(cells)) ?? this.#markInDoubt(written(cells), name);
    return (cell) => {
      if (typeof cell === 'number') return cell;
      if (cell === null || isMissingNumber(cell)) return null;
      const text = cell.trim();
      const number = CODE.test(text) ? null : numberOf(text, mark);
      if (number !== null) return number;
      return /^(true|false)$/i.test(text) ? Number(/^t/i.test(text)) : word(cell);
    };
  }

  /** Where a column reads under either mark, the other columns decide, or else the separator. */
  #markInDoubt(texts: string[], name: string): DecimalMark {
    const twofold = texts.find((text) => numberOf(text, '.') !== numberOf(text, ','));
    const bySeparator = this.#origin.separator === ';' ? ',' : '.';
    if (twofold === undefined) return bySeparator;

    this.#usualMark ??= decimalMarkIn(written(this.#sample.flatMap(({ cells }) => cells)));
    if (this.#usualMark) return this.#usualMark;
    if (twofold.includes(',') || bySeparator === ',') {
      const reading = `${twofold} in ${name} was read as ${String(numberOf(twofold, bySeparator))}`;
      this.#sink.doubt('numbers-ambiguous', this.#sample[0].line, reading);
    }
    return bySeparator;
  }
}

/** A cell that is a number already says nothing of how the others are written. */
function written(cells: Cell[]): string[] {
  return cells.filter((cell) => typeof cell === 'string');
}
