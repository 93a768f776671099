import type { Package } from './package.ts';

/** What a number stands for, as its format shows. */
export type Shown = 'number' | 'date' | 'time' | 'date-time';

/** The formats that have no code in the file (ECMA-376, part 1, section 18.8.30). */
function builtIn(id: number): Shown {
  if ((id >= 18 && id <= 21) || id === 45 || id === 47) return 'time';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  if (!isDate) return 'number';
  return id === 22 ? 'date-time' : 'date';
}

function byCode(code: string): Shown {
  // Hours in brackets are a duration. Other brackets, quotes and backslashes hold plain text.
  if (/\[[hms]+\]/i.test(code)) return 'number';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  if (/[hs]/i.test(letters)) return /[dy]/i.test(letters) ? 'date-time' : 'time';
  return /[dmy]/i.test(letters) ? 'date' : 'number';
}

/** By the number of a cell's style. */
export async function readStyles(workbook: Package, part: string | undefined): Promise<Shown[]> {
  const own = new Map<number, Shown>();
  const styles: Shown[] = [];
  let isInCellStyles = false;
  await workbook.visit(part, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'cellXfs') isInCellStyles = true;
      if (name === 'numFmt') own.set(id, byCode(formatCode));
      if (name === 'xf' && isInCellStyles) styles.push(own.get(id) ?? builtIn(id));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}
