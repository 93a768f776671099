import { packTables } from '../../core/store/history/packing.ts';

/** An invented run, ready for `writeRun`. Any field can be given, and `tables` as real tables. */
export function recordOf({ tables: given = {}, ...fields } = {}, room = undefined) {
  const { tables, parts } = packTables(given, room);
  const run = {
    analysis: 'likes',
    params: { alpha: 0.1, seed: 42 },
    where: null,
    chips: [],
    inputs: [{ kind: 'source', name: 'a.jsonl', checksum: 'aaaa', reading: 'plain' }],
    version: '1.0.0',
    ranAt: '2020-01-01T00:00:00.000Z',
    seconds: 1,
    metrics: { r2: 0.5, rows: 100 },
    warnings: [],
    tables,
    ...fields,
  };
  return { run, parts };
}
