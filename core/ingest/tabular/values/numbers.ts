export type DecimalMark = '.' | ',';

const LONGEST = 40;
const WHOLE = /^-?\d+$/;

// Thousands are parted by the other mark, a space or an apostrophe, and in India lakhs are too.
const NUMBER = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

const SHORTENED = /^(\d+(?:[.,]\d+)?) ?([km])$/i;
const GROUPED = /^[1-9]\d{0,2}([.,]\d{3})+$/;

export function numberOf(written: string, mark: DecimalMark): number | null {
  if (written.length > LONGEST) return null;
  if (WHOLE.test(written)) return Number(written);
  const text = written
    .normalize('NFKC')
    .trim()
    .replace('−', '-')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  if (!NUMBER[mark].test(text)) return null;
  const digits = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  return Number.isFinite(Number(digits)) ? Number(digits) : null;
}

/** The mark under which more of the texts are numbers, if there is one. */
export function decimalMarkIn(texts: string[]): DecimalMark | null {
  const readBy = (mark: DecimalMark) => texts.filter((text) => numberOf(text, mark) !== null);
  const lead = readBy('.').length - readBy(',').length;
  if (lead === 0) return null;
  return lead > 0 ? '.' : ',';
}

/** A count is whole, so 1.200 is never in doubt. Pages shorten it to 1.2K, and the API wrote 100+. */
export function wholeNumberOf(cell: string | number): number | null {
  const count = typeof cell === 'number' ? cell : countIn(cell.trim());
  return count !== null && Number.isSafeInteger(count) && count >= 0 ? count : null;
}

function countIn(text: string): number | null {
  if (WHOLE.test(text)) return Number(text);
  if (GROUPED.test(text)) return Number(text.replace(/\D/g, ''));
  const shortened = SHORTENED.exec(text);
  if (shortened) {
    const unit = shortened[2].toLowerCase() === 'k' ? 1e3 : 1e6;
    return Math.round(Number(shortened[1].replace(',', '.')) * unit);
  }
  const bare = text.replace(/\+$/, '');
  return numberOf(bare, '.') ?? numberOf(bare, ',');
}
