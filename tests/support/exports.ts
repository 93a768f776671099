import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { parquetMetadata, parquetRead } from 'hyparquet';
import { SaxesParser } from 'saxes';

/** What a post might hold to harm whatever shows it. */
export const HOSTILE = [
  '<script>alert(1)</script><img src=x onerror="alert(1)"> ]]> &amp;',
  "=cmd()|' /C calc'!A0",
  '+1+1',
  '"quoted", \'too\'\nand a second line',
  '\u202eevil\u202c \u200fשלום',
];

/** Each element of an XML text, with its own text. Throws unless it is well formed. */
export function elementsIn(xml) {
  const parser = new SaxesParser();
  const [all, open] = [[], []];
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, attributes, text: '' });
    all.push(open.at(-1));
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}

/** The rows of each sheet, by ECMA-376: a text cell is a string and any other a number. */
export function readSheets(path) {
  const members = Object.entries(unzipSync(readFileSync(path)));
  const parsed = members.map(([name, bytes]) => [name, elementsIn(strFromU8(bytes))]);
  return parsed.filter(([name]) => name.includes('worksheets/')).map(([, all]) => rowsIn(all));
}

function rowsIn(elements) {
  const rows = [];
  let column = 0;
  for (const { name, attributes, text } of elements) {
    if (name === 'f') throw new Error(`The sheet has the formula ${text}.`);
    if (name === 'row') rows.push(Array(rows.at(0)?.length ?? 0).fill(null));
    if (name === 'c') {
      const letters = [...attributes.r.replace(/\d+/, '')];
      column = letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
    }
    if (name === 'v') rows.at(-1)[column] = Number(text);
    if (name !== 't') continue;
    rows.at(-1)[column] = text.replace(/_x([\da-f]{4})_/gi, (_, code) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
  return rows;
}

/** A saved table as rows, the names of its columns first. */
export async function readSaved(path) {
  if (path.endsWith('.csv')) return parse(readFileSync(path));
  if (path.endsWith('.xlsx')) return readSheets(path)[0];
  const file = new Uint8Array(readFileSync(path)).buffer;
  let rows = [];
  await parquetRead({ file, onComplete: (all) => (rows = all) });
  const [, ...columns] = parquetMetadata(file).schema;
  return [columns.map(({ name }) => name), ...rows];
}

/** The ids, handles and names in a file of v1.1 posts, read from the JSON itself. */
export function secretsIn(path) {
  const secrets = new Set();
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    JSON.parse(line, (key, value) => {
      const isSecret = /id_str$|screen_name$/.test(key) && typeof value === 'string';
      if (isSecret) secrets.add(value.toLowerCase());
      if (value?.screen_name && value.name) secrets.add(value.name.toLowerCase());
      return value;
    });
  }
  return secrets;
}

/** The secrets that stand in the text: those of six characters or more even inside a word. */
export function leaksIn(text, secrets) {
  const byStart = Map.groupBy(secrets, (secret) => secret.slice(0, 6));
  const plain = [...new Set(text.toLowerCase().split('\n'))].join('\n');
  const words = new Set(plain.match(/\w+/g));
  const found = new Set([...secrets].filter((secret) => secret.length < 6 && words.has(secret)));
  for (let at = 0; at < plain.length; at++) {
    // The digits of a fraction spell a short id by chance.
    if (plain[at] === '.') while (plain[at + 1] >= '0' && plain[at + 1] <= '9') at++;
    for (const secret of byStart.get(plain.slice(at, at + 6)) ?? []) {
      if (plain.startsWith(secret, at)) found.add(secret);
    }
  }
  return [...found];
}

export const textOfSaved = async (path) => (await readSaved(path)).flat().join('\n');
