import type { TableFormat } from '../../contract/export.ts';
import type { GraphFormat, GraphLook } from '../../contract/network-view.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Sort } from '../../contract/requests.ts';
import type { Pseudonymiser } from '../../export/pseudonyms/pseudonymiser.ts';
import { Spool } from '../../export/spool.ts';
import type { Row } from '../../export/spool.ts';
import { pseudonymised, writeTableFile } from '../../export/table-file.ts';
import { countRows, orderedRows } from '../../store/queries/relation.ts';
import { openWorkspace } from '../../store/workspace.ts';
import { networkView } from '../network-view.ts';
import { readTable } from '../table-source.ts';
import type { TableSource } from '../table-source.ts';
import type { HeldResult } from '../tasks.ts';

/** Whose accounts and posts are to be hidden, and with which key. */
interface Pseudonyms {
  workspace: string;
  keyFile: string;
}

interface Destination<Format> {
  file: string;
  format?: Format;
  pseudonyms?: Pseudonyms;
}

async function hiding<T>(
  pseudonyms: Pseudonyms | undefined,
  progress: ReportProgress,
  use: (pseudonymiser: Pseudonymiser | null) => T | Promise<T>,
): Promise<T> {
  if (!pseudonyms) return use(null);
  progress('Finding ids, handles and names', null);
  const { pseudonymiserFor } = await import('../../export/pseudonyms/workspace.ts');
  const db = openWorkspace(pseudonyms.workspace, 'read');
  try {
    return await use(pseudonymiserFor(db, pseudonyms.keyFile));
  } finally {
    db.close();
  }
}

export const EXPORT_TASKS = {
  async graphFile(
    input: Destination<GraphFormat> & { result: HeldResult; format: GraphFormat; look: GraphLook },
    progress: ReportProgress,
  ) {
    const { writeGraphFile } = await import('../../export/graph-file.ts');
    const view = await networkView(input.result, progress);
    return hiding(input.pseudonyms, progress, (pseudonymiser) => {
      progress('Exporting', null);
      return writeGraphFile(input.file, input.format, view, input.look, pseudonymiser);
    });
  },

  export(
    input: Destination<TableFormat> & { source: TableSource; sort: Sort },
    report: ReportProgress,
  ) {
    return hiding(input.pseudonyms, report, (pseudonymiser) =>
      readTable(input.source, (db, relation) => {
        report('Exporting', 0);
        const progress = { report, total: countRows(db, relation) };
        const table = { columns: relation.columns, rows: orderedRows(db, relation, input.sort) };
        const options = { format: input.format, progress };
        return writeTableFile(input.file, pseudonymised(table, pseudonymiser), options);
      }),
    );
  },

  exportRows(
    input: Destination<TableFormat> & { columns: string[]; staged?: string; rows: Row[] },
    progress: ReportProgress,
  ) {
    return hiding(input.pseudonyms, progress, async (pseudonymiser) => {
      progress('Exporting', null);
      const spool = new Spool(input.staged);
      try {
        spool.add(input.rows);
        const table = pseudonymised({ columns: input.columns, rows: spool.rows() }, pseudonymiser);
        return await writeTableFile(input.file, table, { format: input.format });
      } finally {
        spool.close();
      }
    });
  },

  pseudonymLabels(input: { groups: string[][]; pseudonyms: Pseudonyms }, progress: ReportProgress) {
    return hiding(input.pseudonyms, progress, (pseudonymiser) =>
      input.groups.map((labels) => pseudonymiser?.labels(labels) ?? []),
    );
  },
};
