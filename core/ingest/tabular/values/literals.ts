import { stringLiteral } from './escapes.ts';

const LONGEST = 1_000_000;

const TOKEN = new RegExp(
  [
    // A quote that is never closed takes the rest, or each after it would search to the end again.
    String.raw`u?'([^'\\]*(?:\\.[^'\\]*)*)'?`,
    String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"?`,
    String.raw`(?<![\d.])(\d{16,})L?(?![\d.eE])`,
    String.raw`\b(None|nan|NaN|True|False)\b`,
    // Such as datetime.datetime(2020, 10, 25, tzinfo=datetime.timezone.utc).
    String.raw`\b[a-zA-Z][\w.]{0,40}\([^()]{0,200}\)`,
  ].join('|'),
  'gs',
);

/** A list or an object written into one cell, in JSON or as Python prints it. Long ids become text. */
export function parseLiteral(text: string): unknown {
  if (text.length > LONGEST || !/^\s*[[{]/.test(text)) return null;
  const json = text.replace(TOKEN, (_found, ...groups: (string | undefined)[]) => {
    const [single, double, digits, word] = groups;
    const inside = single ?? double;
    if (inside !== undefined) return JSON.stringify(stringLiteral(inside));
    if (digits !== undefined) return `"${digits}"`;
    return word === 'True' || word === 'False' ? word.toLowerCase() : 'null';
  });
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
