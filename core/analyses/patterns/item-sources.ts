import { SETTINGS } from '../../contract/analyses/patterns.ts';
import type { PatternsParams } from '../../contract/analyses/patterns.ts';
import { RoostError } from '../../contract/errors.ts';
import type { Cell } from '../../contract/table.ts';
import { readLink } from '../../ml/coordination/sameness.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { itemRows } from '../../store/queries/basket-items.ts';
import { accountFacts } from '../../store/queries/network-nodes.ts';
import { columnsOf } from '../../store/queries/relation.ts';
import type { Selection } from '../../store/selection.ts';

export interface ItemSource {
  rows: ReturnType<typeof itemRows>;
  /** What tells apart the items in one row's list. */
  keysOf: (list: Cell[]) => string[];
  namesOf: (keys: string[]) => string[];
}

const TRUE = /^(?:1|1\.0|t|true|y|yes)$/i;
const FALSE = /^(?:0|0\.0|f|false|n|no|na|)$/i;
/** A row's values go through one SQL function, which takes only so many. */
const MOST_COLUMNS = 100;

const asKeys = (list: Cell[]) => list.filter((key) => key !== null).map(String);

export function itemSource(data: Selection, params: PatternsParams): ItemSource {
  const { items, columns, countRetweets } = params;
  const rowsOf = (source: Parameters<typeof itemRows>[1]) => itemRows(data, source, countRetweets);
  switch (items) {
    case 'settings': {
      const names = Object.keys(SETTINGS);
      const stored = names.map((name) => (name === 'truncated' ? name : `author_${name}`));
      return flags(rowsOf(stored), names);
    }
    case 'columns': {
      const names = checkedColumns(data, columns);
      return flags(rowsOf(names), names);
    }
    case 'hashtags':
      return {
        rows: rowsOf(items),
        keysOf: asKeys,
        namesOf: (tags) => tags,
      };
    case 'mentions':
      return {
        rows: rowsOf(items),
        keysOf: asKeys,
        namesOf: (ids) => accountFacts(data.db, ids).labels.map((handle) => `@${handle}`),
      };
    case 'domains':
      return {
        rows: rowsOf(items),
        keysOf: (links) => asKeys(links).flatMap((link) => readLink(link)?.site ?? []),
        namesOf: (sites) => sites,
      };
  }
}

function flags(rows: ItemSource['rows'], names: string[]): ItemSource {
  return {
    rows,
    keysOf: (values) => names.filter((name, at) => isTrue(name, values[at])),
    namesOf: (keys) => keys,
  };
}

function isTrue(column: string, value: Cell): boolean {
  const text = String(value ?? '').trim();
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  throw new RoostError(
    'unsuitable',
    `The column "${column}" is not a flag: it holds ${JSON.stringify(text.slice(0, 40))}.`,
    'Choose columns that hold only 1 and 0, true and false, or yes and no.',
  );
}

function checkedColumns({ db }: Selection, wanted: string[]): string[] {
  if (wanted.length === 0 || wanted.length > MOST_COLUMNS) {
    throw new RoostError(
      'usage',
      `Flag columns as items need from 1 to ${MOST_COLUMNS} columns.`,
      'Name them in columns, such as truncated,author_verified.',
    );
  }
  const present = columnsOf(db, 'posts');
  return wanted.map((name) => {
    const column = findColumn(present, name);
    if (column) return column;
    const hint = `Choose from: ${present.join(', ')}.`;
    throw new RoostError('usage', `The posts have no column "${name}".`, hint);
  });
}
