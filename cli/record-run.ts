import { toErrorShape } from '../core/contract/errors.ts';
import { checkRecordable, writeRun } from '../core/store/history/write-runs.ts';
import type { RunRecord } from '../core/store/history/write-runs.ts';
import { changeWorkspace } from '../core/store/workspace.ts';
import { tellWarnings } from './output.ts';

/** Long enough for other runs to be recorded, but not to sit out an import. */
const BUSY_WAIT_MS = 2000;

/** Gives the run's id. A workspace that is read-only or busy costs a warning, never the result. */
export async function recordRun(workspace: string, record: () => RunRecord) {
  try {
    checkRecordable(workspace);
    return await changeWorkspace(workspace, (db) => {
      db.pragma(`busy_timeout = ${BUSY_WAIT_MS}`);
      return writeRun(db, record());
    });
  } catch (error) {
    const message = `The run was not kept in the history. ${toErrorShape(error).message}`;
    tellWarnings([{ code: 'not-recorded', message }]);
    return null;
  }
}
