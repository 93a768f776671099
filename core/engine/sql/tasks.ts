import type { ReportProgress } from '../../contract/progress.ts';
import { readWorkspace } from '../../store/workspace.ts';
import type { QueryOrder } from './answer.ts';

export const SQL_TASKS = {
  async query(input: QueryOrder, progress: ReportProgress) {
    progress('Running the query', null);
    return (await import('./answer.ts')).answerQuery(input, progress);
  },

  async sourceColumns(
    input: { workspace: string; source: string | null },
    progress: ReportProgress,
  ) {
    progress('Reading the first rows', null);
    const { sourceColumns } = await import('../../analyses/pipeline/source.ts');
    const { defaultSource } = await import('../../store/queries/model-source.ts');
    return readWorkspace(input.workspace, (db) => {
      const data = { db, where: null };
      return sourceColumns(data, input.source ?? defaultSource(data));
    });
  },
};
