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
