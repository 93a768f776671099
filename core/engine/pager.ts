import { cancelled, RoostError } from '../contract/errors.ts';
import type { Sort } from '../contract/requests.ts';
import type { Page } from '../contract/table.ts';
import { countRows, orderedKeys, rowsByKey } from '../store/queries/relation.ts';
import type { Caller, RunJob } from './job-runner.ts';
import { readTable } from './table-source.ts';
import type { TableSource } from './table-source.ts';

const MOST_ORDERS = 6;
/** Ordering more rows than this would keep the engine from answering the window. */
const MOST_ROWS_IN_PLACE = 150_000;

/** Orders a table once and keeps its row keys, so that any page then costs only its own rows. */
export class Pager {
  readonly #orders = new Map<string, Promise<Float64Array>>();
  readonly #runJob: RunJob;

  constructor(runJob: RunJob) {
    this.#runJob = runJob;
  }

  async page(
    source: TableSource,
    { sort, offset, limit }: { sort: Sort; offset: number; limit: number },
    caller: Caller,
  ): Promise<Page> {
    const keys = await this.#keys(source, sort, caller);
    return readTable(source, (db, relation) => ({
      columns: relation.columns,
      rows: rowsByKey(db, relation, keys.subarray(offset, offset + limit)),
      total: keys.length,
    }));
  }

  async #keys(source: TableSource, sort: Sort, caller: Caller): Promise<Float64Array> {
    const name = JSON.stringify([source, sort]);
    const shared = this.#orders.get(name);
    const keys = shared ?? this.#order(source, sort, caller);
    this.#orders.delete(name);
    this.#orders.set(name, keys);
    if (this.#orders.size > MOST_ORDERS) this.#orders.delete([...this.#orders.keys()][0]);
    try {
      return await (shared ? unlessCancelled(shared, caller.signal) : keys);
    } catch (error) {
      if (!shared && this.#orders.get(name) === keys) this.#orders.delete(name);
      // The ordering ended with the request that began it, but this one still wants its page.
      const isCancelled = error instanceof RoostError && error.code === 'cancelled';
      if (!isCancelled || caller.signal.aborted) throw error;
      return this.#keys(source, sort, caller);
    }
  }

  async #order(source: TableSource, sort: Sort, caller: Caller): Promise<Float64Array> {
    const keys = await readTable(source, (db, relation) =>
      countRows(db, relation) <= MOST_ROWS_IN_PLACE ? orderedKeys(db, relation, sort) : null,
    );
    return keys ?? this.#runJob('order', { source, sort }, caller);
  }
}

function unlessCancelled<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => {
      reject(cancelled());
    });
    work.then(resolve, reject);
  });
}
