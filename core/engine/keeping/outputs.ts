import type { NodeChoice } from '../../analyses/network/keeping.ts';
import { compareGroups, membersOf } from '../../analyses/score/groups.ts';
import { keepingOf } from '../../analyses/score/keeping.ts';
import type { FinishedRun } from '../../analyses/score/keeping.ts';
import type { Chip } from '../../contract/chips.ts';
import { RoostError } from '../../contract/errors.ts';
import type { MemberList } from '../../contract/requests/keeping.ts';
import { columnOf } from '../../contract/table.ts';
import type { Cell } from '../../contract/table.ts';
import type { KeptColumn } from '../../contract/workspace.ts';
import { keepColumns } from '../../store/kept-columns.ts';
import { isView } from '../../store/kept-names.ts';
import { keptValuesOf } from '../../store/kept-values.ts';
import { hasList, writeList } from '../../store/members.ts';
import { readResultTable } from '../../store/result-file.ts';
import { changeWorkspace, readWorkspace } from '../../store/workspace.ts';
import { heldModel } from '../held-model.ts';
import type { HeldResult } from '../tasks.ts';

export interface OfRun {
  workspace: string;
  result: HeldResult;
}

function finished({ params, file }: HeldResult): FinishedRun {
  return {
    params,
    table: (table) => readResultTable(file, table),
    lastStage: () => heldModel(file)?.fitted.stages.at(-1)?.config,
    inputs: () => heldModel(file)?.inputs,
  };
}

export function keepRun(workspace: string, result: HeldResult, name: string, choice?: NodeChoice) {
  return changeWorkspace(workspace, (db) => {
    const keeping = keepingOf(db, finished(result), choice);
    // A removed row's rowid may since have been given to another.
    if (!isView(keeping.table) && result.isBeforeRemoval) {
      throw new RoostError('usage', 'A source was removed after this run.', 'Run it again.');
    }
    keepColumns(db, name, keeping);
  });
}

export async function listGroup({ workspace, result }: OfRun, group: Cell): Promise<MemberList> {
  const { isNew, ...members } = readWorkspace(workspace, (db) => {
    const found = membersOf(db, finished(result), group);
    return { ...found, isNew: !hasList(db, found.list) };
  });
  if (isNew) await changeWorkspace(workspace, (db) => writeList(db, members));
  return { of: members.of, list: members.list };
}

export function compareRun({ workspace, result }: OfRun, chips: Chip[]) {
  return readWorkspace(workspace, (db) => compareGroups(db, finished(result), chips));
}

export function valuesOfNodes({ workspace, result }: OfRun, { table, name }: KeptColumn): Cell[] {
  const nodes = readResultTable(result.file, 'nodes');
  if (!nodes) throw new RoostError('usage', 'That run has no nodes.', 'Run the network analysis.');
  return readWorkspace(workspace, (db) => keptValuesOf(db, table, name, columnOf(nodes, 'id')));
}
