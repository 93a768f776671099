import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { escaped } from '../../../support/same-posts.ts';

/** RFC 4180, with quotes only where they are needed. */
export function csv(rows, separator = ',', end = '\n') {
  const cell = (value) => {
    const text = String(value ?? '');
    const needsQuotes = /["\r\n]/.test(text) || text.includes(separator);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(cell).join(separator) + end).join('');
}

/** Objects with the same keys, as a header and rows. */
export const gridOf = (records) => [Object.keys(records[0]), ...records.map(Object.values)];

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const relation = (id, type, target) =>
  `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;

/** A cell given as `{ xml }` is its attributes and content. Styles 1 to 3 show dates and times. */
export function xlsx(sheets, { is1904 = false } = {}) {
  const strings = [];
  const cell = (value, column, line) => {
    const start = `<c r="${columnName(column)}${line}"`;
    if (value == null) return '';
    if (value.xml) return `${start} ${value.xml}</c>`;
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
    return `${start} t="s"><v>${strings.push(String(value)) - 1}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, at) => cell(value, at, index + 1)).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${OFFICE}"><workbookPr date1904="${is1904}"/><sheets>
      ${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${relation('t', 'sharedStrings', 'sharedStrings.xml')}${relation('y', 'styles', '/xl/styles.xml')}
      ${names.map((_, at) => relation(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}
      </Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yy\\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="0.0&quot; days&quot;;[Red]0"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${[0, 14, 164, 21, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  names.forEach((name, at) => {
    const rows = sheets[name].map(row).join('');
    parts[`xl/worksheets/${at}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  });
  const items = strings.map((text) => `<si><t>${escaped(text)}</t></si>`);
  parts['xl/sharedStrings.xml'] = `<sst>${items.join('')}</sst>`;
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime: '2020-01-01' }));
}

function columnName(index) {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

export function parquet(records, rowGroupSize = 3) {
  const columnData = Object.keys(records[0]).map((name) => ({
    name,
    data: records.map((record) => record[name] ?? null),
  }));
  return Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize }));
}
