import { RoostError } from '../../core/contract/errors.ts';
import { guardFormula } from '../../core/contract/formula-guard.ts';
import type { Cell } from '../../core/contract/table.ts';

/** Tab-separated, as spreadsheets paste it. Numbers keep full precision. */
export function toClipboardText(rows: Cell[][]): string {
  return rows.map((row) => row.map(field).join('\t')).join('\n');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = guardFormula(cell);
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function copyRows(rows: Cell[][]): Promise<void> {
  const text = toClipboardText(rows);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const hint = 'Allow this page to use the clipboard, or export the table as CSV.';
    throw new RoostError('input', 'The rows could not be copied.', hint);
  }
}
