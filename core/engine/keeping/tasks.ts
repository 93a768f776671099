import type { ReportProgress } from '../../contract/progress.ts';
import { changeWorkspace } from '../../store/workspace.ts';
import type { HeldResult } from '../tasks.ts';

export const KEEPING_TASKS = {
  async keep(
    input: { workspace: string; result: HeldResult; name: string },
    progress: ReportProgress,
  ) {
    progress('Keeping the column', null);
    await (await import('../model-tasks.ts')).keepRun(input.workspace, input.result, input.name);
    return null;
  },

  async drop(input: { workspace: string; table: string; name: string }) {
    const { dropKept } = await import('../../store/kept-columns.ts');
    await changeWorkspace(input.workspace, (db) => dropKept(db, input.table, input.name));
    return null;
  },
};
