import { once } from 'node:events';
import type { ReportProgress } from '../core/contract/progress.ts';
import type { Warning } from '../core/contract/result.ts';

const REDRAW_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
let drawnAt = -Infinity;

/** Results go to standard output, no faster than its reader takes them. */
export async function print(chunks: Iterable<string>): Promise<void> {
  clearProgress();
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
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
    const settings = Object.entries(fix?.params ?? {}).map(([name, value]) => {
      const setting = `${name}=${String(value)}`;
      return ` --set ${/^[\w=.,+-]*$/.test(setting) ? setting : JSON.stringify(setting)}`;
    });
    tell(`warning [${code}]: ${message}${fix ? ` ${fix.label}:${settings.join('')}` : ''}`);
  }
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
  const width = (column: number) => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) =>
    (indent + row.map((cell, column) => cell.padEnd(width(column))).join('  ')).trimEnd(),
  );
}

function clearProgress(): void {
  if (drawnAt > -Infinity) process.stderr.write(CLEAR_LINE);
  drawnAt = -Infinity;
}

/** Names from a user's files must not reach the terminal as escape sequences. */
function inert(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}
