import type { Database } from 'better-sqlite3';
import type { Row } from './merged-table.ts';

const ROWS_A_STEP = 2000;

interface Withdrawal<R> {
  /** One that `MergedTable` writes. */
  table: string;
  merge: (earlier: R, later: R) => R;
  sources: number[];
  /** An SQL condition for further shared rows that may depend on those sources. */
  dependent?: string;
  onStep?: (fraction: number) => void;
}

/** Deletes the rows that came from these sources alone, and merges again those they had a part in. */
export function withdraw<R extends Row>(db: Database, withdrawal: Withdrawal<R>): void {
  const { table, merge, sources, dependent = '0', onStep } = withdrawal;
  const leaving = `roost_source IN (${sources.join()})`;
  db.exec(`
    CREATE TEMP TABLE roost_shared AS
      SELECT id FROM ${table}_parts WHERE ${leaving}
      UNION SELECT id FROM ${table} WHERE roost_source IS NULL AND ${dependent};
    DELETE FROM ${table} WHERE ${leaving};
    DELETE FROM ${table}_parts WHERE ${leaving};
    CREATE INDEX roost_parts_by_id ON ${table}_parts (id, roost_source);`);

  const mergeAgain = prepareMerge(db, table, merge);
  const count = db.prepare('SELECT count(*) FROM roost_shared').pluck().get() as number;
  const step = db.prepare<[number], string>(
    `SELECT id FROM roost_shared WHERE rowid > ? LIMIT ${ROWS_A_STEP}`,
  );
  for (let done = 0; done < count; done += ROWS_A_STEP) {
    onStep?.(done / count);
    step.pluck().all(done).forEach(mergeAgain);
  }
  db.exec('DROP INDEX roost_parts_by_id; DROP TABLE roost_shared');
}

function prepareMerge<R extends Row>(db: Database, table: string, merge: Withdrawal<R>['merge']) {
  const partsOf = db.prepare<[string], R>(
    `SELECT * FROM ${table}_parts WHERE id = ? ORDER BY roost_source`,
  );
  const columns = partsOf
    .columns()
    .map(({ name }) => name)
    .filter((name) => name !== 'id');
  const update = db.prepare(
    `UPDATE ${table} SET (${columns.join()}) = (${columns.map(() => '?').join()}) WHERE id = ?`,
  );
  const dropRow = db.prepare(`DELETE FROM ${table} WHERE id = ?`);
  const dropParts = db.prepare(`DELETE FROM ${table}_parts WHERE id = ?`);

  return (id: string): void => {
    const parts = partsOf.all(id);
    if (parts.length === 0) {
      dropRow.run(id);
      return;
    }
    const isShared = parts.length > 1;
    const row: Row = isShared ? { ...parts.reduce(merge), roost_source: null } : parts[0];
    update.run(...columns.map((name) => row[name]), id);
    if (!isShared) dropParts.run(id);
  };
}
