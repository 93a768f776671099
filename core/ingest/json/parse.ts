import { MAX_DEPTH } from '../limits.ts';
import { BACKSLASH } from './bytes.ts';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;

// Outside strings: where one starts, or else something that `JSON.parse` would round or refuse.
const NOTABLE = new RegExp(
  [
    '"',
    String.raw`(?<![\d.eE+-])-?\d+(?:\.\d+)?[eE]\+?\d+`,
    String.raw`(?<![\d.eE+-])-?\d{16,}(?:\.\d+)?(?![\d.eE])`,
    String.raw`-?\b(?:NaN|Infinity|undefined)\b`,
    String.raw`,(?=\s*[}\]])`,
    String.raw`\b(?:new )?[A-Z][A-Za-z]+\((?:[^")]|${STRING}){0,200}\)`,
  ].join('|'),
  'g',
);

/**
 * `JSON.parse`, but a number too large to hold exactly is kept as the text it was written in. It
 * also reads Python's NaN and Infinity as `null`, the MongoDB shell's `NumberLong(1)` and the like
 * as their argument, a comma after the last item, and a tab in a string.
 */
export function parseExactly(json: string): unknown {
  let mended = '';
  let copied = 0;
  const hasTabs = json.includes('\t');
  NOTABLE.lastIndex = 0;
  for (let found = NOTABLE.exec(json); found; found = NOTABLE.exec(json)) {
    const { 0: token, index } = found;
    const isString = token === '"';
    const end = isString ? endOfString(json, index) : index + token.length;
    NOTABLE.lastIndex = end;
    if (isString && !hasTabs) continue;
    mended += json.slice(copied, index);
    mended += isString ? json.slice(index, end).replaceAll('\t', '\\t') : mend(token);
    copied = end;
  }
  return JSON.parse(mended + json.slice(copied));
}

function endOfString(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); end !== -1; end = json.indexOf('"', end + 1)) {
    let before = end - 1;
    while (json.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end + 1;
  }
  return json.length;
}

function mend(token: string): string {
  if (token === ',') return '';
  if (token.endsWith(')')) {
    const argument = token.slice(token.indexOf('(') + 1, -1).trim();
    const digits = /^(?:Number\w+\(\s*"?|[^"]*\(\s*)(-?[\d.]+)"?\s*\)$/.exec(token)?.[1];
    if (digits) return mend(digits);
    return /^"[^"]*"$/.test(argument) ? argument : JSON.stringify(token);
  }
  if (!/\d/.test(token)) return 'null';
  return Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token;
}

export function isTooDeep(json: string, value: unknown): boolean {
  return mayBeTooDeep(json) && reachesLimit(value, 1);
}

/** Each level takes a bracket, and counting those is far quicker than walking the value. */
function mayBeTooDeep(json: string): boolean {
  let brackets = 0;
  for (const bracket of '{[') {
    for (let at = json.indexOf(bracket); at !== -1; at = json.indexOf(bracket, at + 1)) brackets++;
  }
  return brackets > MAX_DEPTH;
}

function reachesLimit(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => reachesLimit(inner, depth + 1));
}
