import { isWhole } from '../../contract/history/stored-run.ts';
import type { StoredTable } from '../../contract/history/stored-run.ts';
import type { Cell } from '../../contract/table.ts';
import { countOf, formatCount, formatNumber, listOf } from '../../contract/words.ts';
import { inline, markup, shortened, verbatim } from './markup.ts';
import type { Markup } from './markup.ts';
import type { ReportedRun } from './reported-run.ts';

/** A short table is shown whole, and a longer one by its head. */
const [MOST_ROWS, HEAD_ROWS] = [20, 8];
/** More would not fit across a printed page. */
const MOST_COLUMNS = 10;
/** Two tables of so few columns stand side by side. */
const NARROW_COLUMNS = 3;
const LONGEST_TEXT = 280;
const WRAPS_FROM = 28;

/** The head of a table, saying what it leaves out. `leading` names the column to go by. */
export function tableHead(result: ReportedRun, table: StoredTable, leading?: string): Markup {
  const by = isWhole(table) ? leading : undefined;
  const rows = result.cells(table.name, {
    by,
    most: table.rows > MOST_ROWS ? HEAD_ROWS : MOST_ROWS,
  });
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const others = table.columns.slice(MOST_COLUMNS).map((name) => inline(name));
  const isNumeric = columns.map((_, at) => rows.every((row) => typeof row[at] !== 'string'));
  const kindOf = (cell: Cell, at: number) =>
    isNumeric[at] ? 'number' : String(cell).length > WRAPS_FROM ? 'prose' : 'word';
  const heads = columns.map(
    (name, at) =>
      markup`<th scope="col" class="${isNumeric[at] && 'number'}">${verbatim(name)}</th>`,
  );
  const body = rows.map((row) => {
    const cells = row
      .slice(0, MOST_COLUMNS)
      .map((cell, at) => markup`<td class="${kindOf(cell, at)}">${cellText(cell)}</td>`);
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<div class="table ${columns.length <= NARROW_COLUMNS && 'narrow'}"><h4>${table.name} <span>${extent(rows.length, table.rows, by)}</span></h4>
${rows.length > 0 && markup`<table aria-label="${table.name}"><thead><tr>${heads}</tr></thead><tbody>${body}</tbody></table>`}
${rows.length > 0 && others.length > 0 && markup`<p class="soft">Columns left out: ${shortened(listOf(others), 400)}.</p>`}
</div>\n`;
}

function extent(shown: number, total: number, by?: string): string {
  if (shown === total) return `${countOf(total, 'row')}${by && total > 1 ? `, by ${by}` : ''}.`;
  if (shown === 0) return `${countOf(total, 'row')} left out: the history no longer holds any.`;
  const which = by ? `The top ${shown} by ${by}` : `The first ${shown}`;
  return `${which} of ${countOf(total, 'row')}; ${formatCount(total - shown)} left out.`;
}

function cellText(cell: Cell): Markup | string {
  if (typeof cell === 'string') return verbatim(shortened(cell, LONGEST_TEXT));
  if (cell === null) return '';
  return Number.isSafeInteger(cell) ? formatCount(cell) : formatNumber(cell, 4);
}
