import { RoostError } from '../../contract/errors.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Warning } from '../../contract/result.ts';
import type { Cell } from '../../contract/table.ts';
import { countOf, listOf } from '../../contract/words.ts';
import type { ImportedTable } from '../../contract/workspace.ts';
import { edgeRows, hasPosts } from '../../store/queries/network-links.ts';
import type { Selection } from '../../store/selection.ts';
import { readTables } from '../../store/tables.ts';
import { Pairs } from './pairs.ts';
import type { Source } from './source.ts';

type Database = Selection['db'];

const has = ({ columns }: ImportedTable, name: string) =>
  columns.some((column) => column.toLowerCase() === name);
const isEdgeList = (table: ImportedTable) => has(table, 'source') && has(table, 'target');

export function edgeListsIn(db: Database): string[] {
  return readTables(db).flatMap((table) => (isEdgeList(table) ? table.name : []));
}

/** The table of this name, or with none named, the only edge list of a workspace without posts. */
export function chooseEdgeList(db: Database, name: string | null): ImportedTable | null {
  const tables = readTables(db);
  const lists = tables.filter(isEdgeList);
  if (!name) return lists.length === 1 && !hasPosts(db) ? lists[0] : null;
  const table =
    tables.find((one) => one.name === name) ??
    tables.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (table && isEdgeList(table)) return table;
  throw new RoostError(
    'usage',
    table
      ? `The table "${name}" is not an edge list: it needs the columns source and target.`
      : `There is no imported table "${name}".`,
    lists.length > 0
      ? `Choose from: ${listOf(lists.map((list) => list.name))}.`
      : 'Import a file as an edge list first.',
  );
}

export function graphOfEdgeList(
  { db, where }: Selection,
  table: ImportedTable,
  progress: ReportProgress,
): Source {
  const pairs = new Pairs();
  let [rows, openEnded, unweighted] = [0, 0, 0];
  for (const [source, target, cell] of edgeRows(db, table.name, has(table, 'weight'))) {
    if (++rows % 65_536 === 0)
      progress(`Reading ${table.name}`, 0.2 * Math.min(1, rows / table.rows));
    const weight = weightOf(cell);
    if (source && target) pairs.add(source, target, weight ?? 1);
    else openEnded++;
    if (source && target && weight === null) unweighted++;
  }
  const { ids, graph } = pairs.finish();

  const warnings: Warning[] = [];
  const warn = (code: string, message: string) => warnings.push({ code, message });
  const inRows = (count: number) => `in ${countOf(count, 'row')} of ${table.name}`;
  if (graph.order === 0)
    warn('no-edges', `No row of ${table.name} has both a source and a target.`);
  else if (openEnded > 0) {
    warn('rows-left-out', `There is no edge ${inRows(openEnded)}: a source or target is missing.`);
  }
  if (unweighted > 0) {
    warn('weights-missing', `The weight is no number ${inRows(unweighted)}, and counts as 1.`);
  }
  if (where !== null) {
    warn('selection-unused', `The selection is of posts, so all of ${table.name} is used.`);
  }
  return { nodesAre: 'listed', ids, labels: ids, columns: {}, graph, edgePosts: null, warnings };
}

function weightOf(cell: Cell): number | null {
  const weight = typeof cell === 'string' && cell.trim() !== '' ? Number(cell) : cell;
  return typeof weight === 'number' && Number.isFinite(weight) ? weight : null;
}
