import { XML_DECLARATION } from '../xml.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats';
export const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/** Places in `cellXfs`. A quoted cell stays text even when the user edits it. */
export const STYLE = { heading: 1, quoted: 2 };

const format = (rest: string) => `<xf numFmtId="0" fillId="0" borderId="0" ${rest}/>`;
const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (pattern: string) => `<fill><patternFill patternType="${pattern}"/></fill>`;
const STYLES = `<styleSheet ${SPREADSHEET}>
<fonts count="2">${font('')}${font('<b/>')}</fonts>
<fills count="2">${fill('none')}${fill('gray125')}</fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1">${format('fontId="0"')}</cellStyleXfs>
<cellXfs count="3">${format('fontId="0" xfId="0"')}
${format('fontId="1" xfId="0" applyFont="1" quotePrefix="1"')}
${format('fontId="0" xfId="0" quotePrefix="1"')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

export const sheetPath = (sheet: number) => `worksheets/sheet${sheet + 1}.xml`;

/** All the members of a workbook but its sheets, as ECMA-376 lays them out. */
export function workbookParts(sheetCount: number): [string, string[]][] {
  const sheets = Array.from({ length: sheetCount }, (_, sheet) => sheet);
  const held = [...sheets.map((at) => ['worksheet', sheetPath(at)]), ['styles', 'styles.xml']];
  const types = [['sheet.main', 'workbook.xml'], ...held].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPE}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const tabs = sheets.map(
    (at) => `<sheet name="Sheet${at + 1}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return Object.entries({
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${SPREADSHEET} xmlns:r="${RELATIONS}">
<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(held),
    'xl/styles.xml': STYLES,
  }).map(([name, xml]) => [name, [XML_DECLARATION + xml]]);
}

function relationships(targets: string[][]): string {
  const all = targets.map(
    ([kind, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  const space = `${SCHEMAS}/package/2006/relationships`;
  return `<Relationships xmlns="${space}">${all.join('')}</Relationships>`;
}
