import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ExportReplies } from '../../contract/requests/exports.ts';
import type { FileGrant } from '../../contract/workspace.ts';
import { writeCsv } from '../../export/csv.ts';
import { grantedPath } from '../../files/grants.ts';
import { removeAbandoned, writeWhole } from '../../files/whole-file.ts';
import type { Handlers, Serving } from '../serving.ts';
import { spareWorkspace } from '../spare-workspace.ts';

export function exportHandlers(serving: Serving): Pick<Handlers, keyof ExportReplies> {
  const { settings, workspaces, runJob } = serving;
  const writable = (file: FileGrant) => spareWorkspace(grantedPath(settings.secret, file, 'write'));
  return {
    'table.export': ({ table, sort, target }, caller) => {
      const file = writable(target);
      const source = workspaces.session.locate(table);
      return runJob('export', { source, sort, file }, caller).finally(() => {
        removeAbandoned(dirname(file));
      });
    },
    'rows.export': async ({ columns, rows, target }) => {
      await writeCsv(writable(target), columns, rows);
      return { rows: rows.length };
    },
    'file.write': ({ target, bytes }) =>
      writeWhole(writable(target), (partial) => {
        writeFileSync(partial, bytes);
        return null;
      }),
    'network.export': ({ run, target, ...rest }, caller) => {
      const file = writable(target);
      const input = { ...rest, result: workspaces.session.runs.held(run), file };
      return runJob('graphFile', input, caller).finally(() => removeAbandoned(dirname(file)));
    },
  };
}
