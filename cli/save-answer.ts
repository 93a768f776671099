import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { RoostError } from '../core/contract/errors.ts';
import { TABLE_FORMATS } from '../core/contract/export.ts';
import { countOf } from '../core/contract/words.ts';
import { spareWorkspace } from '../core/engine/spare-workspace.ts';
import { inBatches, Spool } from '../core/export/spool.ts';
import type { Rows } from '../core/export/table-file.ts';
import { checkExportFlags } from './export-flags.ts';
import type { ExportFlags } from './export-flags.ts';
import { tidyOnInterrupt } from './interrupt.ts';
import { tell } from './output.ts';
import { saveTable } from './save-result.ts';

/** Checks the flags before the query, and gives what saves its answer if they name a file. */
export function answerSaver(source: string, flags: ExportFlags) {
  checkExportFlags(flags);
  const { out } = flags;
  if (out === undefined) return null;
  const format =
    flags.format ?? TABLE_FORMATS.find((one) => extname(out).toLowerCase() === `.${one}`);
  spareWorkspace(out);
  if (!format) {
    const hint = 'End the name in .csv, .xlsx or .parquet, or add --format.';
    throw new RoostError('usage', `The name ${out} does not say which format to write.`, hint);
  }
  if ([out, source].every(existsSync) && realpathSync(out) === realpathSync(source)) {
    throw new RoostError('usage', `${out} is the file being queried.`, 'Choose another name.');
  }
  return async ({ columns, rows }: Rows) => {
    // A query may never end. Until it has, there is no partial file and Ctrl-C needs no handler.
    const spool = new Spool();
    try {
      for (const batch of inBatches(rows)) spool.add(batch);
      tidyOnInterrupt();
      const count = await saveTable(out, { columns, rows: spool.rows() }, { ...flags, format });
      tell(`Wrote ${countOf(count, 'row')} to ${out}`);
    } finally {
      spool.close();
    }
  };
}
