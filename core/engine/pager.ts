import type { Chip } from '../contract/chips.ts';
import type { Sort } from '../contract/requests.ts';
import type { Page } from '../contract/table.ts';
import { isNumeric, keysIn } from '../ml/overview/coded.ts';
import { combine } from '../ml/overview/masks.ts';
import { keysOrderedBy } from '../ml/overview/order.ts';
import { COUNTS, TIME } from '../ml/overview/post-index.ts';
import {
  countRows,
  lastKeyOf,
  orderedKeys,
  rowsByKey,
  unbrokenKeys,
} from '../store/queries/relation.ts';
import type { Selector } from './explore/selector.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { SharedWork } from './shared-work.ts';
import { readTable } from './table-source.ts';
import type { TableSource } from './table-source.ts';

type Keys = Float64Array | Uint32Array;
type Posts = Extract<TableSource, { kind: 'posts' }>;

const MOST_ORDERS = 8;
/** Ordering more rows than this would keep the engine from answering the window. */
const MOST_ROWS_IN_PLACE = 150_000;

/** Orders a table once and keeps its row keys, so that any page then costs only its own rows. */
export class Pager {
  readonly #orders = new SharedWork<Keys>(MOST_ORDERS);
  readonly #runJob: RunJob;
  readonly #selector: Selector;

  constructor(runJob: RunJob, selector: Selector) {
    this.#runJob = runJob;
    this.#selector = selector;
  }

  async page(
    source: TableSource,
    { sort, offset, limit }: { sort: Sort; offset: number; limit: number },
    caller: Caller,
  ): Promise<Page> {
    const keys = await this.keys(source, sort, caller);
    return readTable(source, (db, relation) => ({
      columns: relation.columns,
      rows: rowsByKey(db, relation, keys.subarray(offset, offset + limit)),
      total: keys.length,
    }));
  }

  keys(source: TableSource, sort: Sort, caller: Caller): Promise<Keys> {
    const name = JSON.stringify([source, sort]);
    return this.#orders.get(name, caller, (all) => this.#order(source, sort, all));
  }

  async #order(source: TableSource, sort: Sort, caller: Caller): Promise<Keys> {
    if (source.kind === 'posts' && this.#wantsIndex(source, sort)) {
      return this.#fromIndex(source, sort, caller);
    }
    const keys = await readTable(source, (db, relation) => {
      const unbroken = sort === null ? unbrokenKeys(db, relation, source.kind === 'result') : null;
      const isNarrow = source.kind === 'posts' && source.authorId !== undefined;
      const most = isNarrow ? countRows(db, relation) : lastKeyOf(db, relation);
      return unbroken ?? (most <= MOST_ROWS_IN_PLACE ? orderedKeys(db, relation, sort) : null);
    });
    return keys ?? this.#runJob('order', { source, sort }, caller);
  }

  /** Chips may hold SQL that never ends, so they always do. For the rest, it is not worth making. */
  #wantsIndex({ chips = [], tag }: Posts, sort: Sort): boolean {
    const wouldHelp = tag !== undefined || [TIME, ...COUNTS].includes(sort?.column ?? '');
    return chips.length > 0 || (wouldHelp && this.#selector.isReady);
  }

  async #fromIndex({ file, chips = [], authorId, tag }: Posts, sort: Sort, caller: Caller) {
    const only: Chip[] = [];
    if (authorId !== undefined)
      only.push({ is: 'value', field: 'author_id', value: authorId, label: '' });
    if (tag !== undefined) only.push({ is: 'entity', kind: 'hashtag', value: tag, label: '' });
    const { index, maskOf } = await this.#selector.prepare([...chips, ...only], caller);
    const mask = combine(
      maskOf(chips),
      only.map((chip) => [{ mask: maskOf([chip]), not: false }]),
    );
    if (sort === null) return keysIn(mask);
    const column = index.columns.get(sort.column);
    if (column && isNumeric(column)) return keysOrderedBy(column, keysIn(mask), sort.descending);
    // SQLite orders text, without regard to case, and that one order serves every selection.
    const all = await this.keys({ kind: 'posts', file }, sort, caller);
    return all.filter((key) => mask[key]);
  }
}
