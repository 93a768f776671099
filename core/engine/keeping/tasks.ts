import type { NodeChoice } from '../../analyses/network/keeping.ts';
import type { Chip } from '../../contract/chips.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Cell } from '../../contract/table.ts';
import type { KeptColumn } from '../../contract/workspace.ts';
import { changeWorkspace } from '../../store/workspace.ts';
import type { OfRun } from './outputs.ts';

const outputs = () => import('./outputs.ts');

export const KEEPING_TASKS = {
  async keep(input: OfRun & NodeChoice & { name: string }, progress: ReportProgress) {
    progress('Keeping the column', null);
    await (await outputs()).keepRun(input.workspace, input.result, input.name, input);
    return null;
  },

  async drop(input: KeptColumn & { workspace: string }) {
    const { dropKept } = await import('../../store/kept-columns.ts');
    await changeWorkspace(input.workspace, (db) => dropKept(db, input.table, input.name));
    return null;
  },

  async valuesOfNodes(input: OfRun & KeptColumn) {
    return (await outputs()).valuesOfNodes(input, input);
  },

  async listGroup(input: OfRun & { group: Cell }, progress: ReportProgress) {
    progress('Listing its members', null);
    return (await outputs()).listGroup(input, input.group);
  },

  async compareGroups(input: OfRun & { chips: Chip[] }, progress: ReportProgress) {
    progress('Comparing', null);
    return (await outputs()).compareRun(input, input.chips);
  },
};
