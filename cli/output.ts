import type { ParamValue } from '../core/contract/parameters.ts';
import type { ReportProgress } from '../core/contract/progress.ts';
import type { Warning } from '../core/contract/result.ts';
import { settingText, SYNTAX } from '../core/contract/shells.ts';
import { explainFileError } from '../core/files/file-error.ts';

const REDRAW_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
let drawnAt = -Infinity;

/** Results go to standard output, no faster than its reader takes them. */
export async function print(chunks: Iterable<string>): Promise<void> {
  clearProgress();
  for (const chunk of chunks) {
    const error = await new Promise((resolve) => {
      process.stdout.write(process.stdout.isTTY ? inert(chunk) : chunk, resolve);
    });
    if (error) throw explainFileError(error, 'write', 'the output');
  }
}

export function printLines(lines: string[]): Promise<void> {
  return print(lines.map((line) => `${inert(line)}\n`));
}

export function printJson(value: unknown): Promise<void> {
  return print([`${JSON.stringify(value, null, 2)}\n`]);
}

/** Everything but results goes to standard error. */
export function tell(line: string): void {
  clearProgress();
  process.stderr.write(`${inert(line)}\n`);
}

export function tellWarnings(warnings: Warning[]): void {
  for (const { code, message, fix } of warnings) {
    const settings = Object.entries(fix?.params ?? {}).map(([name, value]) =>
      setOption(name, value),
    );
    tell(`warning [${code}]: ${message}${fix ? ` ${fix.label}: ${settings.join(' ')}` : ''}`);
  }
}

/** Ready to paste into a shell. A feature may be a column of a file, and so be named anything. */
function setOption(name: string, value: ParamValue): string {
  return `--set ${SYNTAX.posix.quote(`${name}=${settingText(value)}`)}`;
}

/** One line that redraws itself in a terminal, and nothing in a log. */
export const showProgress: ReportProgress = (label, fraction) => {
  if (!process.stderr.isTTY || performance.now() - drawnAt < REDRAW_INTERVAL_MS) return;
  drawnAt = performance.now();
  const share = fraction === null ? '…' : ` ${Math.floor(fraction * 100)}%`;
  process.stderr.write(CLEAR_LINE + inert(label + share).slice(0, process.stderr.columns - 1));
};

/** Pads each column to its widest cell. */
export function aligned(rows: string[][], indent = '  '): string[] {
  const widths = rows.at(0)?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    (indent + row.map((cell, column) => cell.padEnd(widths?.[column] ?? 0)).join('  ')).trimEnd(),
  );
}

function clearProgress(): void {
  if (drawnAt > -Infinity) process.stderr.write(CLEAR_LINE);
  drawnAt = -Infinity;
}

/** Text from a user's files must not reach the terminal as escape sequences. */
function inert(text: string): string {
  return text.replace(/(?![\n\t]|\r\n)\p{Cc}/gu, '\uFFFD');
}
