import type { GraphFormat, GraphLook } from '../../contract/network-view.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Sort } from '../../contract/requests.ts';
import { writeCsv } from '../../export/csv.ts';
import { countRows, orderedRows } from '../../store/queries/relation.ts';
import { networkView } from '../network-view.ts';
import { readTable } from '../table-source.ts';
import type { TableSource } from '../table-source.ts';
import type { HeldResult } from '../tasks.ts';

export const EXPORT_TASKS = {
  async graphFile(
    input: { result: HeldResult; format: GraphFormat; look: GraphLook; file: string },
    progress: ReportProgress,
  ) {
    const { writeGraphFile } = await import('../../export/graph-file.ts');
    const view = await networkView(input.result, progress);
    progress('Exporting', null);
    return writeGraphFile(input.file, input.format, view, input.look);
  },

  export(input: { source: TableSource; sort: Sort; file: string }, progress: ReportProgress) {
    progress('Exporting', 0);
    return readTable(input.source, async (db, relation) => {
      const total = countRows(db, relation);
      let rows = 0;
      function* counted() {
        for (const row of orderedRows(db, relation, input.sort)) {
          if (++rows % 4096 === 0) progress('Exporting', rows / total);
          yield row;
        }
      }
      await writeCsv(input.file, relation.columns, counted());
      return { rows };
    });
  },
};
