import { RoostError } from '../../contract/errors.ts';
import { formatCount, listOf } from '../../contract/words.ts';
import { identityByName } from '../pseudonyms/column-names.ts';
import type { Row } from '../spool.ts';
import type { SurveyedColumn, SurveyedTable } from '../survey.ts';
import { XML_DECLARATION } from '../xml.ts';
import { cellsFor, cellXml, columnLetters, LONGEST_TEXT, piecesOf, textXml } from './cells.ts';
import { sheetPath, SPREADSHEET, STYLE, workbookParts } from './parts.ts';
import { zipChunks } from './zip.ts';

/** Excel's 1,048,576 rows, less the heading. */
const SHEET_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;
const CHUNK_LENGTH = 1 << 18;
const FROZEN_HEADING =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" ' +
  'activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** A column of the table, and those of the sheet that it takes. */
interface Placed extends SurveyedColumn {
  letters: string[];
  isId: boolean;
}

/** An XLSX workbook. What one sheet or one cell cannot hold goes on in the next. */
export function* xlsxChunks(
  table: SurveyedTable,
  note: (text: string) => void,
  sheetRows = SHEET_ROWS,
): Generator<Uint8Array> {
  const columns = place(table.columns);
  const sheets = Math.max(1, Math.ceil(table.count / sheetRows));
  if (sheets > 1) {
    note(`A sheet holds ${formatCount(sheetRows)} rows, so they are spread over ${sheets} sheets.`);
  }
  const long = columns.filter(({ letters }) => letters.length > 1).map(({ name }) => `"${name}"`);
  if (long.length > 0) {
    const limit = `A cell holds ${formatCount(LONGEST_TEXT)} characters`;
    note(`${limit}, so longer text in ${listOf(long)} goes on in the columns beside it.`);
  }
  const rows = table.rows[Symbol.iterator]();
  try {
    yield* zipChunks([
      ...workbookParts(sheets),
      ...Array.from({ length: sheets }, (_, at): [string, Iterable<string>] => {
        const count = Math.min(sheetRows, table.count - at * sheetRows);
        return [`xl/${sheetPath(at)}`, sheetPieces(columns, rows, count)];
      }),
    ]);
  } finally {
    rows.return?.();
  }
}

function place(columns: SurveyedColumn[]): Placed[] {
  const names = columns.map(({ name }) => name);
  let taken = 0;
  const placed = columns.map((column) => {
    const length = cellsFor(Math.max(column.longest, column.name.length));
    const letters = Array.from({ length }, () => columnLetters(taken++));
    return { ...column, letters, isId: identityByName(column.name, names) === 'id' };
  });
  if (taken <= MOST_COLUMNS) return placed;
  const message = `The table needs more than the ${formatCount(MOST_COLUMNS)} columns of a sheet.`;
  throw new RoostError('input', message, 'Export it as CSV or Parquet.');
}

function* sheetPieces(columns: Placed[], rows: Iterator<Row>, count: number): Generator<string> {
  const corner = `${columns.at(-1)?.letters.at(-1) ?? 'A'}${count + 1}`;
  let xml =
    `${XML_DECLARATION}<worksheet ${SPREADSHEET}><dimension ref="A1:${corner}"/>` +
    `${FROZEN_HEADING}${widths(columns)}<sheetData><row r="1">${columns.map(heading).join('')}</row>`;
  for (let line = 2; line <= count + 1; line++) {
    xml += `<row r="${line}">${rowXml(columns, rows.next().value as Row, line)}</row>`;
    if (xml.length < CHUNK_LENGTH) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sheetData></worksheet>`;
}

function heading({ name, letters }: Placed): string {
  const pieces = name === '' ? [''] : piecesOf(name);
  const titles = letters.map((_, at) => pieces.at(at) ?? `${name.slice(0, 200)} (part ${at + 1})`);
  return letters.map((letter, at) => textXml(`${letter}1`, titles[at], STYLE.heading)).join('');
}

function rowXml(columns: Placed[], row: Row, line: number): string {
  let xml = '';
  columns.forEach(({ letters, isId }, at) => {
    const cell = row[at];
    if (typeof cell !== 'string' || cell.length <= LONGEST_TEXT) {
      xml += cellXml(`${letters[0]}${line}`, cell, isId);
      return;
    }
    piecesOf(cell).forEach((text, part) => (xml += cellXml(`${letters[part]}${line}`, text, isId)));
  });
  return xml;
}

/** In characters. */
function widths(columns: Placed[]): string {
  const all = columns.flatMap(({ name, longest, letters }) =>
    letters.map(() => 2 + Math.min(60, Math.max(10, name.length, longest))),
  );
  const each = all.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  return each.length === 0 ? '' : `<cols>${each.join('')}</cols>`;
}
