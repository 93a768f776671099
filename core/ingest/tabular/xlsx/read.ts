import { RoostError } from '../../../contract/errors.ts';
import type { ImportOptions } from '../../../contract/import-options.ts';
import { Damage } from '../../containers/damage.ts';
import type { Entry } from '../../entry.ts';
import type { Sink } from '../../sink.ts';
import { Grid } from '../grid.ts';
import { findStart } from '../header.ts';
import type { Row } from '../row.ts';
import { SAMPLE_BYTES, SAMPLE_ROWS } from '../table-reader.ts';
import { isBlank } from '../values/kinds.ts';
import { Package } from './package.ts';
import { sheetVisitor } from './sheet.ts';
import type { Book } from './sheet.ts';
import { SharedStrings } from './strings.ts';
import { readStyles } from './styles.ts';

const FEW_LINES = 10;

interface Sheet {
  name: string;
  part: string;
}

export async function readXlsx(
  entry: Entry,
  options: ImportOptions,
  sinkFor: (sheetName: string | null) => Sink,
): Promise<void> {
  const workbook = await Package.open(await entry.asFile());
  const strings = new SharedStrings();
  try {
    const { sheets, book } = await readBook(workbook, strings);
    const filled = await sheetsWithData(workbook, book, sheets);

    let unsuited = 0;
    for (const sheet of filled) {
      const sink = sinkFor(filled.length > 1 ? sheet.name : null);
      await readSheet(workbook, book, sheet, options, sink).catch((error: unknown) => {
        // A mapping is meant for the sheets that have its columns.
        const isUsage = error instanceof RoostError && error.code === 'usage';
        if (!isUsage || ++unsuited === filled.length) throw error;
        return readSheet(
          workbook,
          book,
          sheet,
          { ...options, as: undefined, map: undefined },
          sink,
        );
      });
    }
  } finally {
    strings.close();
    workbook.close();
  }
}

async function readBook(workbook: Package, strings: SharedStrings) {
  const main = (await workbook.relationsOf('')).find(({ type }) => type === 'officeDocument');
  const mainPart = main?.part ?? 'xl/workbook.xml';
  const relations = await workbook.relationsOf(mainPart);
  const partOf = (type: string) => relations.find((relation) => relation.type === type)?.part;

  const sheets: Sheet[] = [];
  const book: Book = {
    strings,
    styles: await readStyles(workbook, partOf('styles')),
    is1904: false,
  };
  await strings.load(workbook, partOf('sharedStrings'));
  await workbook.visit(mainPart, {
    open(name, attributes) {
      if (name === 'workbookPr') book.is1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const part = relations.find((relation) => relation.id === id)?.part;
      if (name === 'sheet' && part) sheets.push({ name: attributes.name ?? part, part });
    },
  });
  return { sheets, book };
}

/** A few lines in one column are notes, unless the workbook has nothing else. */
async function sheetsWithData(workbook: Package, book: Book, sheets: Sheet[]): Promise<Sheet[]> {
  const [tables, lists]: Sheet[][] = [[], []];
  for (const sheet of sheets) {
    const widths: number[] = [];
    const isTable = () => widths.length >= FEW_LINES || widths.some((width) => width > 1);
    const visitor = sheetVisitor(book, ({ cells }) =>
      widths.push(cells.filter((cell) => !isBlank(cell)).length),
    );
    await workbook.visit(sheet.part, { ...visitor, isDone: isTable }).catch((error: unknown) => {
      if (!(error instanceof Damage) || !isTable()) throw error;
    });
    if (isTable()) tables.push(sheet);
    else if (widths.length > 1) lists.push(sheet);
  }
  return tables.length > 0 ? tables : lists;
}

async function readSheet(
  workbook: Package,
  book: Book,
  { part }: Sheet,
  options: ImportOptions,
  sink: Sink,
): Promise<void> {
  const held: Row[] = [];
  let heldBytes = 0;
  let lastLine = 0;
  let reader: ReturnType<typeof startTable> | undefined;
  const visitor = sheetVisitor(book, (row) => {
    lastLine = row.line;
    if (reader) {
      reader.take(row);
      return;
    }
    heldBytes += row.size;
    if (held.push(row) >= SAMPLE_ROWS || heldBytes >= SAMPLE_BYTES)
      reader = startTable(held, options, sink);
  });
  await workbook.visit(part, visitor).catch((error: unknown) => {
    if (!(error instanceof Damage)) throw error;
    sink.reject(lastLine + 1, error.message);
  });
  (reader ?? startTable(held, options, sink)).finish();
}

/** The table may lie under titles, and to the right of empty columns. */
function startTable(held: Row[], options: ImportOptions, sink: Sink) {
  const { first, header } = findStart(
    held.map(({ cells }) => cells),
    options.header,
  );
  const rows = held.slice(first);
  const left = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => !isBlank(cell))));
  const right = Math.max(...rows.map(({ cells }) => cells.length));
  const inside = ({ cells }: Row) =>
    Array.from(
      { length: Math.max(right, cells.length) - left },
      (_, index) => cells[left + index] ?? null,
    );

  const origin = { format: 'xlsx', encoding: null, separator: null, header, mayBeEscaped: true };
  const grid = new Grid(header ? inside(rows[0]) : right - left, origin, options, sink);
  function take(row: Row): void {
    if (row.cells.slice(0, left).every(isBlank)) grid.take({ ...row, cells: inside(row) });
    else sink.reject(row.line, 'It has a cell to the left of the table.');
  }
  for (const { line } of held.slice(0, first)) sink.doubt('rows-passed-over', line);
  rows.slice(Number(header)).forEach(take);
  return { take, finish: () => grid.finish() };
}
